package dev.pullquote.sites.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.text.Decoding;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The head of an HTML file, which can be added to without changing any other byte. */
final class Head {
  /**
   * What may stand before the head's end: white space, a comment, a doctype, an element with text
   * of its own, or the tag of any other element of the head.
   */
  private static final Pattern PART =
      Pattern.compile(
          "(?is)\\s++|<!--.*?-->|<[!?][^>]*+>"
              + "|<(script|style|title|noscript|template)(?=[\\s>/]).*?</\\1\\s*+>"
              + "|</?(?:html|meta|link|base)(?=[\\s>/])(?:[^>=]++|=\\s*+(?:\"[^\"]*+\"|'[^']*+')?)*+>"
              + "|<head(?=[\\s>])[^>]*+>");

  /** In ISO-2022-JP, these bytes look like ASCII but are not. */
  private static final Pattern SHIFTED = Pattern.compile("\\e\\$[@B][^\\e]*+");

  private final byte[] bytes;
  private final Charset charset;
  private final int byteOrderMark;

  /** Its characters if it is in UTF-16 or UTF-32; else its bytes, each as a character. */
  private final String text;

  Head(byte[] bytes) {
    this.bytes = bytes;
    Charset form = Decoding.unicodeForm(bytes).orElse(UTF_8);
    byte[] mark = "\ufeff".getBytes(form);
    boolean hasMark =
        Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length);
    byteOrderMark = hasMark ? mark.length : 0;
    charset = form.equals(UTF_8) ? ISO_8859_1 : form;
    String decoded = new String(bytes, byteOrderMark, bytes.length - byteOrderMark, charset);
    text =
        decoded.indexOf(0x1b) < 0
            ? decoded
            : SHIFTED.matcher(decoded).replaceAll(run -> "x".repeat(run.group().length()));
  }

  /** The whole file, in which markup reads as itself. */
  String text() {
    return text;
  }

  /**
   * The file with ASCII markup at the head's end, where it pushes no charset out of a browser's
   * sight.
   */
  byte[] with(String markup) {
    var part = PART.matcher(text);
    int end = 0;
    while (part.region(end, text.length()).lookingAt()) {
      end = part.end();
    }
    return replacing(end, end, markup);
  }

  /** The file with ASCII markup in place of a stretch of the text. */
  byte[] replacing(int start, int end, String markup) {
    int from = byteOrderMark + text.substring(0, start).getBytes(charset).length;
    int to = from + text.substring(start, end).getBytes(charset).length;
    byte[] added = markup.getBytes(charset);
    return ByteBuffer.allocate(bytes.length - (to - from) + added.length)
        .put(bytes, 0, from)
        .put(added)
        .put(bytes, to, bytes.length - to)
        .array();
  }
}
