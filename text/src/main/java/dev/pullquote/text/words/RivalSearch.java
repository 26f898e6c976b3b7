package dev.pullquote.text.words;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Looks for a passage's look-alikes and twins on a whole page. */
final class RivalSearch {
  /** A look-alike with a lower score would never be taken for the passage. */
  private static final int LEAST_SCORE = 6;

  private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

  private final Agreement agreement;
  private final int size;

  // For each word, the best score of a place that starts at it, and where that place ends.
  private final int[] scores;
  private final int[] lasts;

  private Measures best = Measures.NONE;

  /** Finds the look-alikes. */
  RivalSearch(Sketch sketch, byte[] symbols) {
    agreement = new Agreement(sketch, symbols);
    size = symbols.length;
    scores = new int[size + 1];
    lasts = new int[size + 1];
    agreement.eachLookalike(
        new WordRange(0, size), new WordRange(0, size + 1), LEAST_SCORE, this::add);
  }

  /** On the passage's own page, with a stretch of that cut out. */
  static Rival without(WordRange cut, Sketch sketch, Words words, WordRange passage) {
    byte[] rest = Arrays.copyOf(words.symbols(), words.size() - cut.length());
    System.arraycopy(words.symbols(), cut.last(), rest, cut.first(), words.size() - cut.last());
    IntUnaryOperator hashAt = at -> words.hashAt(at < cut.first() ? at : at + cut.length());
    RivalSearch search = new RivalSearch(sketch, rest);
    // Twins are known by a rolling hash, so that a page which repeats itself takes no longer.
    long wanted = 0;
    long oldest = 1;
    for (int at = passage.first(); at < passage.last(); at++) {
      wanted = wanted * MULTIPLIER + words.hashAt(at);
      oldest *= MULTIPLIER;
    }
    long rolled = 0;
    for (int last = 1; last <= rest.length; last++) {
      int first = last - passage.length();
      rolled = rolled * MULTIPLIER + hashAt.applyAsInt(last - 1);
      rolled -= first > 0 ? oldest * hashAt.applyAsInt(first - 1) : 0;
      if (first >= 0 && rolled == wanted) {
        WordRange twin = new WordRange(first, last);
        search.add(twin, search.agreement.ofSame(twin));
      }
    }
    return search.result();
  }

  Rival result() {
    int top = 0;
    while (scores[top] < best.score()) {
      top++;
    }
    int second = 0;
    for (int first = 0; first < size; first++) {
      if (lasts[first] <= top || first >= lasts[top]) {
        second = Math.max(second, scores[first]);
      }
    }
    return new Rival(best, second);
  }

  private void add(WordRange place, Measures measures) {
    best = best.or(measures);
    if (measures.score() > scores[place.first()]) {
      scores[place.first()] = measures.score();
      lasts[place.first()] = place.last();
    }
  }
}
