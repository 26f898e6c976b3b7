package dev.pullquote.chunkers.html.internal.css;

import java.util.ArrayList;
import java.util.List;

/** Steps over CSS's comments, strings, escapes and brackets. */
public final class CssText {
  private static final boolean[] SPECIAL = new boolean[128];

  static {
    "{};()\"'\\/".chars().forEach(c -> SPECIAL[c] = true);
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

  /** The index of the next semicolon or brace outside parentheses, or the length. */
  static int endOfStatement(String css, int from) {
    int parentheses = 0;
    for (int at = from; at < css.length(); ) {
      char c = css.charAt(at);
      if (c >= SPECIAL.length || !SPECIAL[c]) {
        at++;
        continue;
      }
      if (c == '(') {
        parentheses++;
      } else if (c == ')') {
        parentheses = Math.max(0, parentheses - 1);
      } else if (parentheses == 0 && (c == ';' || c == '{' || c == '}')) {
        return at;
      }
      at = skipOne(css, at);
    }
    return css.length();
  }

  /** The index after the brace that closes the block which this index is in. */
  static int endOfBlock(String css, int from) {
    int at = from;
    for (int open = 1; open > 0 && (at = endOfStatement(css, at)) < css.length(); at++) {
      open += css.charAt(at) == '{' ? 1 : css.charAt(at) == '}' ? -1 : 0;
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
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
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
  private static int skipOne(String css, int at) {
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
