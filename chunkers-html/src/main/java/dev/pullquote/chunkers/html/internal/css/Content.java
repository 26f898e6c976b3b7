package dev.pullquote.chunkers.html.internal.css;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * What {@code content} generates.
 *
 * @param text its strings, with 1 for each counter
 * @param attribute the attribute whose value it also shows, or the empty string
 */
public record Content(String text, String attribute) {
  public static final Content NONE = new Content("", "");

  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:([0-9a-f]{1,6})\\s?|(.))");

  static Content parse(String value) {
    StringBuilder text = new StringBuilder();
    String attribute = "";
    // What follows a slash is for screen readers.
    for (int at = 0; at < value.length() && value.charAt(at) != '/'; ) {
      char c = value.charAt(at);
      int next = c == '(' ? CssText.afterBracket(value, at) : CssText.skipOne(value, at);
      if (next > at + 1 && (c == '"' || c == '\'')) {
        text.append(unescaped(value.substring(at + 1, next - 1)));
      } else if (next > at + 1 && value.startsWith("attr(", at - "attr".length())) {
        attribute = value.substring(at + 1, next - 1).strip();
      } else if (value.startsWith("counter", at)) {
        text.append('1');
      }
      at = next;
    }
    return new Content(text.toString(), attribute);
  }

  /** Whether white space after it collapses into it. A lone space is only a clearfix. */
  public boolean endsInSpace() {
    return text.endsWith(" ") && text.length() > 1;
  }

  /** Whether nothing is generated, as for most elements. */
  public boolean isEmpty() {
    return text.isEmpty() && attribute.isEmpty();
  }

  /** Whether it can affect a search, as icons and bare marks cannot. */
  boolean matters() {
    return endsInSpace()
        || !attribute.isEmpty()
        || text.chars().anyMatch(Character::isLetterOrDigit);
  }

  /** The words for an element. */
  public String wordsFor(Element element) {
    return attribute.isEmpty() ? text : text + element.attr(attribute);
  }

  private static String unescaped(String string) {
    if (string.indexOf('\\') < 0) {
      return string;
    }
    return ESCAPE
        .matcher(string)
        .replaceAll(
            escape -> {
              int code =
                  escape.group(1) == null
                      ? escape.group(2).codePointAt(0)
                      : Integer.parseInt(escape.group(1), 16);
              return Matcher.quoteReplacement(
                  Character.toString(Character.isValidCodePoint(code) ? code : 0xfffd));
            });
  }
}
