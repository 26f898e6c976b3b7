package dev.pullquote.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pullquote.api.Source;
import dev.pullquote.text.Decoding;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Sniffs a media type as browsers do. Chunkers have their say first; this names what none of them
 * claims.
 */
public final class MediaTypes {
  private static final int HEAD = 2048;
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "%PDF-", "application/pdf",
          "\u0089PNG", "image/png",
          "GIF87a", "image/gif",
          "GIF89a", "image/gif",
          "\u00ff\u00d8\u00ff", "image/jpeg");

  /** Many formats are packed in these, so they never outweigh a label. */
  private static final Map<String, String> CONTAINERS =
      Map.of("PK\u0003\u0004", "application/zip", "\u001f\u008b", "application/gzip");

  private static final Pattern MARKUP =
      Pattern.compile(
          "^\\s*+<[a-z!?]|</[a-z][a-z0-9]*+>|<(?:p|br|div|html|body)[ />]",
          Pattern.CASE_INSENSITIVE);

  private MediaTypes() {}

  /** What a source's first bytes show it to be, else its label, else what they look like. */
  public static String of(Source source) {
    return of(source.bytes(), source.mediaType());
  }

  /** Whether a source's content is no text, whatever its label. */
  public static boolean isBinary(Source source) {
    return !of(source.bytes(), "").startsWith("text/");
  }

  private static String of(ByteBuffer bytes, String label) {
    byte[] head = new byte[Math.min(bytes.remaining(), HEAD)];
    bytes.get(head);
    String raw = new String(head, ISO_8859_1);
    for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
      if (raw.startsWith(signature.getKey())) {
        return signature.getValue();
      }
    }
    if (raw.startsWith("RIFF") && raw.startsWith("WEBP", 8)) {
      return "image/webp";
    }
    if (!label.isEmpty() && !label.equals("application/octet-stream")) {
      return label;
    }
    for (Map.Entry<String, String> signature : CONTAINERS.entrySet()) {
      if (raw.startsWith(signature.getKey())) {
        return signature.getValue();
      }
    }
    String text = Decoding.leniently(head);
    if (text.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count() > text.length() / 50) {
      return "application/octet-stream";
    }
    return MARKUP.matcher(text).find() ? "text/html" : "text/plain";
  }
}
