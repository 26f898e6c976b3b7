package dev.pullquote.chunkers.html.internal.css;

import java.util.ArrayList;
import java.util.List;

/** Steps over CSS's comments, strings, escapes and brackets. */
public final class CssText {
  private static final boolean[] SPECIAL = new boolean[128];

  static {
    "{};([\"'\\/".chars().forEach(c -> SPECIAL[c] = true);
  }

  private CssText() {}

  static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\f' || c == '\r';
  }

  /** The first index from here that is neither white space nor in a comment. */
  static int skipBlank(String css, int from) {
    int at = from;
    while (at < css.length()) {
      char c = css.charAt(at);
      if (isSpace(c)) {
        at++;
      } else if (c == '/' && css.startsWith("/*", at)) {
        at = skipOne(css, at);
      } else {
        break;
      }
    }
    return at;
  }

  /** The index of the next semicolon or brace outside brackets, or the length. */
  static int endOfStatement(String css, int from) {
    for (int at = from; at < css.length(); ) {
      char c = css.charAt(at);
      if (c >= SPECIAL.length || !SPECIAL[c]) {
        at++;
      } else if (c == ';' || c == '{' || c == '}') {
        return at;
      } else {
        at = c == '(' || c == '[' ? afterBracket(css, at) : skipOne(css, at);
      }
    }
    return css.length();
  }

  /**
   * The index after the bracket that closes the one at this index, or the length. Only its own kind
   * closes a bracket (CSS Syntax 3, "consume a simple block"), so one that is left open takes the
   * rest of the sheet.
   */
  static int afterBracket(String css, int open) {
    StringBuilder closers = new StringBuilder();
    for (int at = open; at < css.length(); at = skipOne(css, at)) {
      char c = css.charAt(at);
      if (c == '(' || c == '[' || c == '{') {
        closers.append(
            switch (c) {
              case '(' -> ')';
              case '[' -> ']';
              default -> '}';
            });
      } else if (c == closers.charAt(closers.length() - 1)) {
        closers.setLength(closers.length() - 1);
        if (closers.isEmpty()) {
          return at + 1;
        }
      }
    }
    return css.length();
  }

  /** The index after the declaration that starts here, which may hold blocks. */
  static int endOfDeclaration(String css, int from) {
    int end = endOfStatement(css, from);
    while (end < css.length() && css.charAt(end) == '{') {
      end = endOfStatement(css, afterBracket(css, end));
    }
    return end;
  }

  static boolean isNameCharacter(char c) {
    return (c >= 'a' && c <= 'z')
        || c == '-'
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '\\'
        || c >= 0x80;
  }

  static int endOfName(String css, int from) {
    int at = from;
    while (at < css.length() && isNameCharacter(css.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Splits at the commas outside strings and brackets. */
  static List<String> split(String list) {
    if (list.indexOf(',') < 0) {
      return List.of(list);
    }
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < list.length(); at = skipOne(list, at)) {
      char c = list.charAt(at);
      if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth--;
      }
      if (c == ',' && depth == 0) {
        parts.add(list.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(list.substring(start));
    return parts;
  }

  static String withoutComments(String css) {
    if (!css.contains("/*")) {
      return css;
    }
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < css.length(); ) {
      int next = skipOne(css, at);
      if (!css.startsWith("/*", at)) {
        out.append(css, at, next);
      } else if (at > 0
          && next < css.length()
          && isNameCharacter(css.charAt(at - 1))
          && isNameCharacter(css.charAt(next))) {
        out.append(' ');
      }
      at = next;
    }
    return out.toString();
  }

  /** Whether a list separated by white space holds the word. */
  public static boolean hasWord(String list, String word) {
    for (int at = word.isEmpty() ? -1 : list.indexOf(word);
        at >= 0;
        at = list.indexOf(word, at + 1)) {
      int end = at + word.length();
      if ((at == 0 || isSpace(list.charAt(at - 1)))
          && (end == list.length() || isSpace(list.charAt(end)))) {
        return true;
      }
    }
    return false;
  }

  /** The index after the comment, string, escape, unquoted URL or single character that is here. */
  static int skipOne(String css, int at) {
    char c = css.charAt(at);
    if (c == '\\') {
      return Math.min(css.length(), at + 2);
    } else if (c == '"' || c == '\'') {
      int end = at + 1;
      while (end < css.length() && css.charAt(end) != c && css.charAt(end) != '\n') {
        end += css.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(css.length(), end + 1);
    } else if (c == '/' && css.startsWith("/*", at)) {
      int end = css.indexOf("*/", at + 2);
      return end < 0 ? css.length() : end + 2;
    } else if (c == '(' && css.regionMatches(true, at - 3, "url", 0, 3)) {
      int first = at + 1;
      while (first < css.length() && isSpace(css.charAt(first))) {
        first++;
      }
      if (first < css.length() && css.charAt(first) != '"' && css.charAt(first) != '\'') {
        int end = css.indexOf(')', first);
        return end < 0 ? css.length() : end;
      }
    }
    return at + 1;
  }
}
