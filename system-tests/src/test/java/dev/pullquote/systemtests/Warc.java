package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Writes the records of a crawl. */
final class Warc {
  private Warc() {}

  /** The head is an HTTP status and headers, with a bar between them. */
  static byte[] response(String url, int year, String head, byte[] body) {
    String http =
        "HTTP/1.1 " + head.replace("|", "\r\n") + "\r\n\r\n" + new String(body, ISO_8859_1);
    return String.join(
            "\r\n",
            "WARC/1.1",
            "WARC-Type: response",
            "WARC-Record-ID: <urn:uuid:"
                + UUID.nameUUIDFromBytes((url + year).getBytes(UTF_8))
                + ">",
            "WARC-Date: " + year + "-01-01T00:00:00Z",
            "WARC-Target-URI: " + url,
            "Content-Type: application/http;msgtype=response",
            "Content-Length: " + http.length(),
            "",
            http,
            "",
            "")
        .getBytes(ISO_8859_1);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
