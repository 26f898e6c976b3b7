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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Bytes as Unicode text. For a page in any encoding, use {@link Source#decode}. */
public final class Decoding {
  /** The first bytes, as characters, that show each form. UTF-32LE begins as UTF-16LE does. */
  private static final List<Map.Entry<Pattern, Charset>> FORMS =
      List.of(
          Map.entry(Pattern.compile("\\xff\\xfe\\x00\\x00"), Charset.forName("UTF-32LE")),
          Map.entry(Pattern.compile("\\x00\\x00\\xfe\\xff"), Charset.forName("UTF-32BE")),
          Map.entry(Pattern.compile("\\xff\\xfe|(?:[\\x01-\\x7f]\\x00){2}"), UTF_16LE),
          Map.entry(Pattern.compile("\\xfe\\xff|(?:\\x00[\\x01-\\x7f]){2}"), UTF_16BE));

  private Decoding() {}

  /**
   * Decodes a format that cannot declare its encoding. A guess would turn into a wrong quote, and
   * so into a passage that seems gone.
   *
   * @throws BadInputException if the bytes are not Unicode; the message names them and the line
   */
  public static String decodeUnicode(byte[] bytes, String name) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    if (!decode(bytes, text)) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new BadInputException(
          "line " + line + " of " + name + " is not text in UTF-8 or UTF-16; save it as UTF-8");
    }
    return text.toString();
  }

  /** The text, if the bytes are valid Unicode, and not the escapes of ISO 2022. */
  public static Optional<String> unicode(byte[] bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    return decode(bytes, text)
        ? Optional.of(text.toString()).filter(all -> !all.contains("\u001b$"))
        : Optional.empty();
  }

  /** With a replacement character for what is not Unicode. */
  public static String leniently(byte[] bytes) {
    String text = new String(bytes, unicodeForm(bytes));
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** What a byte-order mark, or the zero bytes of UTF-16, show in the first bytes; else UTF-8. */
  public static Charset unicodeForm(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    for (Map.Entry<Pattern, Charset> form : FORMS) {
      if (form.getKey().matcher(head).lookingAt()) {
        return form.getValue();
      }
    }
    return UTF_8;
  }

  /** Turns CR LF and a lone CR into LF, as browsers do before they parse. */
  public static String normalizeNewlines(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Leaves in the buffer all that is valid after any byte-order mark. Returns whether all was. */
  private static boolean decode(byte[] bytes, CharBuffer text) {
    boolean isValid =
        !unicodeForm(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    if (text.flip().hasRemaining() && text.charAt(0) == '\ufeff') {
      text.get();
    }
    return isValid;
  }
}
