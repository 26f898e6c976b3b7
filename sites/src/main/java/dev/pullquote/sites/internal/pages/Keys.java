package dev.pullquote.sites.internal.pages;

import dev.pullquote.selectors.fragment.marks.Mark;
import dev.pullquote.text.words.Words;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The keys under which the index lists a page. A key is four symbols in a row, read as one number.
 * Of any three keys in a row only the lowest is used. That halves the index, and a mark and a page
 * that share six words still share a key. {@code keys.js} in the page script is the same.
 */
public final class Keys {
  private static final int SYMBOLS = 4;
  private static final int WINDOW = 3;

  /** A symbol takes six. */
  static final int BITS = 6 * SYMBOLS;

  private Keys() {}

  /** In order, with repeats. */
  public static int[] of(Words words) {
    return lowestOf(everyOne(words));
  }

  /** Those of its passage, and then those that take in its neighbours. */
  public static int[] of(Mark mark) {
    return Stream.of(mark.sketch().passage(), mark.sketch().symbols())
        .map(symbols -> symbols.stream().mapToInt(symbol -> symbol).toArray())
        .flatMapToInt(symbols -> Arrays.stream(lowestOf(everyOne(symbols))))
        .toArray();
  }

  /** For a few words, of which it is not known which keys their page is listed under. */
  public static int[] everyOne(Words words) {
    int[] symbols = new int[words.size()];
    Arrays.setAll(symbols, words::symbolAt);
    return everyOne(symbols);
  }

  private static int[] everyOne(int[] symbols) {
    int[] keys = new int[Math.max(0, symbols.length - SYMBOLS + 1)];
    for (int first = 0; first < keys.length; first++) {
      for (int i = 0; i < SYMBOLS; i++) {
        keys[first] = keys[first] * Words.SYMBOLS + symbols[first + i];
      }
    }
    return keys;
  }

  private static int[] lowestOf(int[] keys) {
    int[] lowest = new int[Math.max(0, keys.length - WINDOW + 1)];
    Arrays.setAll(lowest, i -> Math.min(keys[i], Math.min(keys[i + 1], keys[i + 2])));
    return lowest;
  }
}
