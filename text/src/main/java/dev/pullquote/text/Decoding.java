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
import java.util.Arrays;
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
    int invalid = firstInvalid(bytes);
    if (invalid >= 0) {
      long line =
          1 + leniently(Arrays.copyOf(bytes, invalid)).chars().filter(c -> c == '\n').count();
      throw new BadInputException(
          "line " + line + " of " + name + " is not text in UTF-8 or UTF-16; save it as UTF-8");
    }
    return leniently(bytes);
  }

  /** The text, if the bytes are valid Unicode, and not the escapes of ISO 2022. */
  public static Optional<String> unicode(byte[] bytes) {
    String text = leniently(bytes);
    boolean isValid = text.indexOf('\ufffd') < 0 || firstInvalid(bytes) < 0;
    return isValid && !text.contains("\u001b$") ? Optional.of(text) : Optional.empty();
  }

  /** With a replacement character for what is not Unicode. */
  public static String leniently(byte[] bytes) {
    int start = byteOrderMarkOf(bytes);
    return new String(bytes, start, bytes.length - start, unicodeForm(bytes));
  }

  /** How many of the first bytes are a byte-order mark. */
  public static int byteOrderMarkOf(byte[] bytes) {
    byte[] mark = "\ufeff".getBytes(unicodeForm(bytes));
    return Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)
        ? mark.length
        : 0;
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

  /** The index of the first byte that is not Unicode, or -1. */
  private static int firstInvalid(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    boolean isInvalid =
        unicodeForm(bytes)
            .newDecoder()
            .decode(in, CharBuffer.allocate(bytes.length), true)
            .isError();
    return isInvalid ? in.position() : -1;
  }
}
