package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.BadInputException;
import dev.pullquote.text.Spaces;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names, strings and signs of a CSS selector in turn, and words its errors. */
final class SelectorTokens {
  private static final Pattern NTH_OF = Pattern.compile("(?i)([^()]*?)\\sof\\b");

  private final String css;
  private int at;

  SelectorTokens(String css) {
    this.css = css;
  }

  int position() {
    return at;
  }

  boolean isAtEnd() {
    return at == css.length();
  }

  boolean isAtOneOf(String signs) {
    return signs.indexOf(peek()) >= 0;
  }

  /** Takes the next character if it is one of the signs; else gives the default. */
  char takeOneOf(String signs, char otherwise) {
    return isAtOneOf(signs) ? css.charAt(at++) : otherwise;
  }

  void skip(String text) {
    if (css.startsWith(text, at)) {
      at += text.length();
    }
  }

  /** All that is in the bracket just taken, but not its closer. */
  String restOfBracket() {
    int start = at;
    at = Math.max(at, CssText.afterBracket(css, at - 1) - 1);
    return css.substring(start, at);
  }

  /** Takes {@code 2n + 1 of} and gives {@code 2n+1}; takes nothing if no "of" follows. */
  Optional<String> formulaBeforeOf() {
    Matcher match = NTH_OF.matcher(css).region(at, css.length());
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    at = match.end();
    return Optional.of(Spaces.remove(match.group(1)).toLowerCase(Locale.ROOT));
  }

  /** Up to the closing bracket, in lower case and without spaces or quotation marks. */
  String argument() {
    int start = at;
    at = css.indexOf(')', at) < 0 ? css.length() : css.indexOf(')', at);
    expect(')');
    return Spaces.remove(css.substring(start, at - 1))
        .replace("\"", "")
        .replace("'", "")
        .toLowerCase(Locale.ROOT);
  }

  String name() {
    int start = at;
    while (CssText.isNameCharacter(peek()) && peek() != '\\') {
      at++;
    }
    int first = css.startsWith("-", start) ? start + 1 : start;
    if (start < at
        && (first == at ? peek() != '\\' : css.charAt(first) >= '0' && css.charAt(first) <= '9')) {
      at = start;
      throw unexpected();
    } else if (peek() != '\\') {
      if (start == at) {
        throw unexpected();
      }
      return css.substring(start, at);
    }
    StringBuilder name = new StringBuilder().append(css, start, at);
    while (CssText.isNameCharacter(peek())) {
      name.appendCodePoint(character());
    }
    return name.toString();
  }

  String string() {
    char quote = css.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < css.length() && peek() != quote) {
      value.appendCodePoint(character());
    }
    expect(quote);
    return value.toString();
  }

  /** The next character, or the one that the escape here stands for. */
  private int character() {
    if (!take('\\')) {
      return css.charAt(at++);
    }
    int start = at;
    while (at - start < 6 && HexFormat.isHexDigit(peek())) {
      at++;
    }
    if (at == start) {
      return at < css.length() ? css.charAt(at++) : 0xfffd;
    }
    int value = Integer.parseInt(css, start, at, 16);
    if (CssText.isSpace(peek())) {
      at++;
    }
    return value > 0 && value <= Character.MAX_CODE_POINT ? value : 0xfffd;
  }

  /** Passes over white space and comments, and says whether there were any. */
  boolean blank() {
    int start = at;
    at = CssText.skipBlank(css, at);
    return at > start;
  }

  /** The next character, or 0 at the end. */
  char peek() {
    return at < css.length() ? css.charAt(at) : 0;
  }

  boolean take(char c) {
    boolean there = peek() == c;
    if (there) {
      at++;
    }
    return there;
  }

  void expect(char c) {
    if (!take(c)) {
      throw unexpected();
    }
  }

  BadInputException unexpected() {
    return invalid(
        at < css.length()
            ? "unexpected \"" + css.charAt(at) + "\" at character " + (at + 1)
            : "it ends too early");
  }

  BadInputException invalid(String reason) {
    String shown = css.length() > 80 ? css.substring(0, 80) + "…" : css;
    return new BadInputException("the CSS selector \"" + shown + "\" does not parse: " + reason);
  }
}
