package dev.pullquote.api.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** The one place where bytes become text. */
public final class Encodings {

  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  private Encodings() {}

  /** The text without its byte-order mark; see {@code Source.decode} for the order of clues. */
  public static String decode(
      byte[] bytes, String contentType, Function<ByteBuffer, Optional<String>> detector) {
    Optional<Charset> certain = unicodeForm(bytes);
    if (certain.equals(Optional.of(UTF_8))) {
      return Utf8.decode(bytes, UTF_8_MARK.length());
    }
    String text =
        certain
            .map(charset -> new String(bytes, charset))
            .or(
                () ->
                    Declarations.ofType(contentType)
                        .map(name -> EncodingLabels.decode(bytes, name)))
            .orElseGet(() -> detect(bytes, detector));
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** The encoding that a byte-order mark, or the zero bytes of UTF-16, show in the first bytes. */
  public static Optional<Charset> unicodeForm(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (head.startsWith(UTF_8_MARK)) {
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

  private static String detect(byte[] bytes, Function<ByteBuffer, Optional<String>> detector) {
    String utf8 = Utf8.decode(bytes, 0);
    // Legacy text is almost never valid UTF-8, whereas a saved page often keeps a stale
    // declaration. ISO-2022 is the exception: it is all ASCII, with escape characters.
    if ((utf8.indexOf('\ufffd') < 0 && utf8.indexOf('\u001b') < 0) || isMostlyValid(utf8, bytes)) {
      return utf8;
    }
    Optional<String> declared = Declarations.in(new String(bytes, ISO_8859_1));
    // A stray byte does not undo a declaration of UTF-8, but a page with no UTF-8 in it was saved
    // as something else.
    if (declared.filter(name -> name.startsWith("UTF-")).isPresent()
        && utf8.chars().filter(c -> c >= 0x80 && c != 0xfffd).count() * 2
            >= utf8.chars().filter(c -> c == 0xfffd).count()) {
      return utf8;
    }
    return declared
        .filter(name -> !name.startsWith("UTF-"))
        .or(
            () ->
                detector
                    .apply(ByteBuffer.wrap(bytes).asReadOnlyBuffer())
                    .flatMap(EncodingLabels::nameOf))
        .map(name -> EncodingLabels.decode(bytes, name))
        .or(() -> inScript(bytes, "windows-31j", c -> c >= 0x3041 && c <= 0x30fe, 0.25))
        .or(() -> inScript(bytes, "GB2312", c -> c >= 0x4e00 && c <= 0x9fff, 0.6))
        .orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
  }

  private static boolean isMostlyValid(String utf8, byte[] bytes) {
    long written = 0;
    for (int i = 0; i + 2 < bytes.length; i++) {
      if (bytes[i] == (byte) 0xef && bytes[i + 1] == (byte) 0xbf && bytes[i + 2] == (byte) 0xbd) {
        written++;
      }
    }
    long bad = utf8.chars().filter(c -> c == 0xfffd).count() - written;
    return utf8.chars().filter(c -> c >= 0x80).count() > 4 * bad;
  }

  /** The decoded text, if the bytes fit the charset and a share of the result is typical of it. */
  private static Optional<String> inScript(
      byte[] bytes, String charset, IntPredicate typical, double share) {
    String text = new String(bytes, Charset.forName(charset));
    long wide = text.chars().filter(c -> c >= 0x80).count();
    long bad = text.chars().filter(c -> c == 0xfffd).count();
    boolean fits =
        wide >= 4 && bad * 20 < wide && text.chars().filter(typical).count() >= share * wide;
    if (!fits) {
      return Optional.empty();
    }
    return Optional.of(EncodingLabels.decode(bytes, EncodingLabels.nameOf(charset).orElseThrow()));
  }
}
