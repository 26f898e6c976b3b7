package dev.pullquote.core.io;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The head of an HTML file, which can be added to without changing any other byte. */
public final class HtmlHead {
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

  private static final char ESCAPE = 0x1b;

  private static final Pattern FOREIGN_BASE = Pattern.compile("(?is)<base\\s[^>]*//.*");

  private final ByteText file;
  private final String text;

  public HtmlHead(byte[] bytes) {
    file = new ByteText(bytes);
    boolean shifts = file.text().indexOf(ESCAPE) >= 0;
    text =
        shifts
            ? SHIFTED.matcher(file.text()).replaceAll(run -> "x".repeat(run.group().length()))
            : file.text();
  }

  /** The whole file, in which markup reads as itself. */
  public String text() {
    return text;
  }

  /**
   * The file with ASCII markup at the head's end, where it pushes no charset out of a browser's
   * sight; or before a base that names a host, which would take our script there.
   */
  public byte[] with(String markup) {
    return before(part -> FOREIGN_BASE.matcher(part).matches(), markup);
  }

  /** The same, or before the head's first script. */
  public byte[] withFirst(String markup) {
    return before(
        part ->
            part.regionMatches(true, 0, "<script", 0, "<script".length())
                || FOREIGN_BASE.matcher(part).matches(),
        markup);
  }

  private byte[] before(Predicate<String> isLimit, String markup) {
    var part = PART.matcher(text);
    int end = 0;
    while (part.region(end, text.length()).lookingAt() && !isLimit.test(part.group())) {
      end = part.end();
    }
    return replacing(end, end, markup);
  }

  /** The file with ASCII markup in place of a stretch of the text. */
  public byte[] replacing(int start, int end, String markup) {
    return file.replacing(start, end, markup);
  }
}
