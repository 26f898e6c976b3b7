package dev.pullquote.api.internal;

import java.util.regex.Pattern;

/** Extended grapheme clusters. {@code BreakIterator} splits emoji sequences on Java 17. */
public final class Graphemes {
  /** It joins two consonants into one cluster since Unicode 15.1, which Java 17 predates. */
  private static final String VIRAMA = "[\\u094d\\u09cd\\u0acd\\u0b4d\\u0c4d\\u0d4d]";

  private static final Pattern CLUSTER =
      Pattern.compile("\\X(?:(?<=" + VIRAMA + "\\u200d?)(?=[\\u0900-\\u0d7f&&\\p{L}])\\X){0,8}");
  private static final char FIRST_COMBINING = '\u0300';

  private Graphemes() {}

  /** The end of the grapheme that starts at an offset below the text's length. */
  public static int next(String text, int start) {
    char first = text.charAt(start);
    if (first < FIRST_COMBINING
        && first != '\r'
        && (start + 1 == text.length() || text.charAt(start + 1) < FIRST_COMBINING)) {
      return start + 1;
    }
    var cluster = CLUSTER.matcher(text).region(start, text.length());
    return cluster.lookingAt() ? cluster.end() : start + 1;
  }
}
