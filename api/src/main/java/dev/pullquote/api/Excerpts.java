package dev.pullquote.api;

import dev.pullquote.api.internal.WhiteSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Shortens text to a channel's limit without splitting what readers see as one character. */
public final class Excerpts {
  /** How many graphemes a cut may give up to fall between words. */
  private static final int NEARBY = 16;

  /** So much text is cheap to measure, whatever the limit. */
  private static final int SHORT = 256;

  /** It joins two consonants into one cluster since Unicode 15.1, which Java 17 predates. */
  private static final String VIRAMA = "[\\u094d\\u09cd\\u0acd\\u0b4d\\u0c4d\\u0d4d]";

  /** An extended grapheme cluster. {@code BreakIterator} splits emoji sequences on Java 17. */
  private static final Pattern CLUSTER =
      Pattern.compile("\\X(?:(?<=" + VIRAMA + "\\u200d?)(?=[\\u0900-\\u0d7f&&\\p{L}])\\X){0,8}");

  private static final char FIRST_COMBINING = '\u0300';

  private Excerpts() {}

  /** The number of graphemes. */
  public static int graphemes(String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at = endOfGrapheme(text, at)) {
      count++;
    }
    return count;
  }

  /**
   * The text itself if it fits; else its longest beginning that fits with the marker after it, cut
   * at a nearby space or else between graphemes; else the empty string.
   *
   * @param fits tells whether a result is short enough
   */
  public static String fit(String text, String marker, Predicate<String> fits) {
    if (text.length() <= SHORT && fits.test(text)) {
      return text;
    }
    // Doubling first keeps the work in proportion to the limit, however long the text is.
    List<Integer> ends = new ArrayList<>(List.of(0));
    int at = 0;
    for (int count = SHORT; fits.test(text.substring(0, at)); count *= 2) {
      if (at == text.length()) {
        return text;
      }
      while (ends.size() <= count && at < text.length()) {
        at = endOfGrapheme(text, at);
        ends.add(at);
      }
    }
    int low = 0;
    int high = ends.size() - 2;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (fits.test(text.substring(0, ends.get(middle)) + marker)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    for (int i = low; i > Math.max(low - NEARBY, low * 2 / 3); i--) {
      int end = ends.get(i);
      if (WhiteSpace.is(text.charAt(end))
          && !WhiteSpace.is(text.charAt(end - 1))
          && fits.test(text.substring(0, end) + marker)) {
        return text.substring(0, end) + marker;
      }
    }
    return low == 0 ? "" : text.substring(0, ends.get(low)) + marker;
  }

  /** The end of the grapheme that starts at an offset below the text's length. */
  private static int endOfGrapheme(String text, int start) {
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
