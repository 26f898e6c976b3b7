package dev.pullquote.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * Bytes as text. For a page, use {@link Source#decode}, which also weighs labels and declarations.
 */
public final class Decoding {
  private Decoding() {}

  /**
   * Decodes a format that cannot declare its encoding. A guess would turn into a wrong quote, and
   * so into a passage that seems gone.
   *
   * @throws BadInputException if the bytes are not Unicode; the message names them and the line
   */
  public static String decodeUnicode(byte[] bytes, String name) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean failed =
        unicodeForm(bytes)
            .orElse(UTF_8)
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), text, true)
            .isError();
    String decoded = text.flip().toString();
    if (failed) {
      long line = 1 + decoded.chars().filter(c -> c == '\n').count();
      throw new BadInputException(
          "line " + line + " of " + name + " is not text in UTF-8 or UTF-16; save it as UTF-8");
    }
    return decoded.startsWith("\ufeff") ? decoded.substring(1) : decoded;
  }

  /** The encoding that a byte-order mark, or the zero bytes of UTF-16, show in the first bytes. */
  public static Optional<Charset> unicodeForm(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      return Optional.of(UTF_8);
    } else if (head.equals("\u00ff\u00fe\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (head.equals("\0\0\u00fe\u00ff")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (head.startsWith("\u00ff\u00fe") || isAsciiInUtf16(bytes, 0)) {
      return Optional.of(UTF_16LE);
    } else if (head.startsWith("\u00fe\u00ff") || isAsciiInUtf16(bytes, 1)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  private static boolean isAsciiInUtf16(byte[] bytes, int low) {
    return bytes.length >= 4
        && bytes[low] > 0
        && bytes[1 - low] == 0
        && bytes[low + 2] > 0
        && bytes[3 - low] == 0;
  }

  /** Turns CR LF and a lone CR into LF, as browsers do before they parse. */
  public static String normalizeNewlines(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
