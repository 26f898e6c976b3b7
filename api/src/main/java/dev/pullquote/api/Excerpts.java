package dev.pullquote.api;

import dev.pullquote.api.internal.Graphemes;
import dev.pullquote.api.internal.WhiteSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Shortens text to a channel's limit without splitting what readers see as one character. */
public final class Excerpts {
  /** How many graphemes a cut may give up to fall between words. */
  private static final int NEARBY = 16;

  /** So much text is cheap to measure, whatever the limit. */
  private static final int SHORT = 256;

  private Excerpts() {}

  /** The number of graphemes. */
  public static int graphemes(String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at = Graphemes.next(text, at)) {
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
    int low = 0;
    for (int count = SHORT; ; count *= 2) {
      int at = ends.get(ends.size() - 1);
      while (ends.size() <= count && at < text.length()) {
        at = Graphemes.next(text, at);
        ends.add(at);
      }
      if (at == text.length()) {
        if (fits.test(text)) {
          return text;
        }
        break;
      }
      if (!fits.test(text.substring(0, at))) {
        break;
      }
    }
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
}
