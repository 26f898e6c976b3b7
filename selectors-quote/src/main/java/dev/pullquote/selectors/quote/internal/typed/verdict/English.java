package dev.pullquote.selectors.quote.internal.typed.verdict;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Tells an English word from a misspelling, by a Bloom filter of the 274,000 words of the npm
 * package {@code word-list} 4.1.0, which are the Letterpress word list. About one misspelling in
 * fifty is taken for a word, and so alters its quote. {@code EnglishFilter} in the tests writes it.
 */
final class English {
  static final int BITS = 1 << 21;
  private static final int PROBES = 5;

  private English() {}

  static boolean isWord(String key) {
    return bitsOf(key).allMatch(Filter.BITS::get);
  }

  static IntStream bitsOf(String word) {
    long hash = 0;
    for (int i = 0; i < word.length(); i++) {
      hash = (hash + word.charAt(i)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    int first = (int) hash;
    int step = (int) (hash >>> 32) | 1;
    return IntStream.range(0, PROBES).map(probe -> (first + probe * step) & (BITS - 1));
  }

  /** Loaded only when a word is in doubt. */
  private static final class Filter {
    static final BitSet BITS = load();

    private static BitSet load() {
      try (InputStream in =
          requireNonNull(
              English.class.getResourceAsStream("/dev/pullquote/selectors/quote/words/en.bloom"))) {
        return BitSet.valueOf(in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
