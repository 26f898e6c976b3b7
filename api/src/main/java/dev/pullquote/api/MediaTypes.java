package dev.pullquote.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pullquote.api.internal.Encodings;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Sniffs a media type as browsers do. Chunkers have their say first; this names what none of them
 * claims.
 */
final class MediaTypes {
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

  static String of(byte[] bytes, String contentType, String label) {
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, HEAD));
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
    String text = Encodings.decode(head, contentType, unused -> Optional.empty());
    if (text.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count() > text.length() / 50) {
      return "application/octet-stream";
    }
    return MARKUP.matcher(text).find() ? "text/html" : "text/plain";
  }
}
