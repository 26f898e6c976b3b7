package dev.pullquote.core.io;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Reads a response's body and its type as a browser does (RFC 9110, and WHATWG Fetch). */
final class Bodies {
  private static final Set<String> COMPRESSIONS = Set.of("gzip", "x-gzip", "deflate", "br", "zstd");

  private Bodies() {}

  /**
   * The body, decompressed. A coding that is no compression, such as {@code none}, changes nothing.
   */
  static Source sourceOf(byte[] body, HttpHeaders headers, Limits limits, String subject)
      throws IOException {
    byte[] bytes = body;
    List<String> codings = values(headers, "Content-Encoding");
    for (int i = codings.size() - 1; i >= 0; i--) {
      String coding = codings.get(i).toLowerCase(Locale.ROOT);
      if (COMPRESSIONS.contains(coding)) {
        bytes = decompressed(bytes, coding, limits, subject);
      }
    }
    return Source.of(bytes, contentType(values(headers, "Content-Type")));
  }

  private static List<String> values(HttpHeaders headers, String name) {
    return headers.allValues(name).stream()
        .flatMap(value -> Stream.of(value.split(",")))
        .map(String::strip)
        .toList();
  }

  /** The last type wins, and keeps the charset of an earlier one that is the same type. */
  private static String contentType(List<String> types) {
    String chosen = "";
    for (String type : types) {
      String essence = type.split(";", 2)[0].strip();
      boolean addsNothing =
          chosen.split(";", 2)[0].strip().equalsIgnoreCase(essence)
              && !type.toLowerCase(Locale.ROOT).contains("charset");
      if (essence.contains("/") && !essence.equals("*/*") && !addsNothing) {
        chosen = type;
      }
    }
    return chosen;
  }

  private static byte[] decompressed(byte[] bytes, String coding, Limits limits, String subject)
      throws IOException {
    // Many servers send deflate without its zlib header.
    boolean hasHeader =
        bytes.length > 1
            && (bytes[0] & 0x0f) == 8
            && ((bytes[0] & 0xff) << 8 | (bytes[1] & 0xff)) % 31 == 0;
    Inflater inflater = new Inflater(!hasHeader);
    InputStream raw = new ByteArrayInputStream(bytes);
    try (InputStream in =
        coding.equals("deflate")
            ? new InflaterInputStream(raw, inflater)
            : new GZIPInputStream(raw)) {
      return Inputs.read(in, limits, Limit.PAGE_BYTES, subject + ", decompressed,");
    } catch (IOException e) {
      throw new IOException(
          "cannot decompress " + subject + " (" + coding + "); save the page and give the file", e);
    } finally {
      inflater.end();
    }
  }
}
