package dev.pullquote.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Source;
import dev.pullquote.api.internal.Encodings;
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
    return Encodings.unicodeForm(bytes);
  }

  /** Turns CR LF and a lone CR into LF, as browsers do before they parse. */
  public static String normalizeNewlines(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
