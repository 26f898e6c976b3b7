package dev.pullquote.text.words;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Takes the {@link Measures} of places on a page.
 *
 * <p>The sketch is cut into four runs: the words before the passage, its first half with any odd
 * word, its second half, and the words after it. Each is laid over as many of the page's words, at
 * the matching edge of the place. The score is the sum of the four longest common subsequences.
 */
final class Agreement {
  /** A look-alike has from half to twice the passage's words, and at most so many more or fewer. */
  private static final int SLACK = 100;

  /** So many starts share one bound on how well any of their ends agrees. */
  private static final int BLOCK = 32;

  private final int longest;
  private final int shortest;
  private final Sketch sketch;
  private final Run before;
  private final Run head;
  private final Run tail;
  private final Run after;
  private final byte[] page;

  Agreement(Sketch sketch, byte[] page) {
    this.sketch = sketch;
    List<Integer> passage = sketch.passage();
    int half = (passage.size() + 1) / 2;
    before = new Run(sketch.before());
    head = new Run(passage.subList(0, half));
    tail = new Run(passage.subList(half, passage.size()));
    after = new Run(sketch.after());
    shortest = Math.max((sketch.count() + 1) / 2, sketch.count() - SLACK);
    longest = Math.min(2 * sketch.count(), sketch.count() + SLACK);
    this.page = page;
  }

  /** Of a place that has the passage's very words. */
  Measures ofSame(WordRange place) {
    int left = 0;
    while (before.agrees(before.length - 1 - left, place.first() - 1 - left)) {
      left++;
    }
    int right = 0;
    while (after.agrees(right, place.last() + right)) {
      right++;
    }
    WordRange first = new WordRange(place.first(), place.first() + 1);
    WordRange last = new WordRange(place.last(), place.last() + 1);
    int inside = head.agreeingFrom(first)[0] + tail.agreeingUpTo(last)[0];
    int ofBefore = before.agreeingUpTo(first)[0];
    int ofAfter = after.agreeingFrom(last)[0];
    return new Measures(
        ofBefore + inside + ofAfter, sketch.passage().size() + left + right, ofBefore, ofAfter);
  }

  /** Of a changed place. Rivals are measured at their best edges, so it is too. */
  Measures around(WordRange place) {
    Measures[] best = {Measures.NONE};
    eachLookalike(
        new WordRange(place.first() - head.length, place.first() + head.length + 1),
        new WordRange(place.last() - head.length, place.last() + head.length + 1),
        0,
        (each, measures) -> best[0] = best[0].or(measures));
    return best[0];
  }

  /**
   * Looks at the places with half of the passage that start at some words and end before others.
   * For each start, it visits the one with the best score, with the greatest measures of them all.
   */
  void eachLookalike(
      WordRange firsts, WordRange lasts, int leastScore, BiConsumer<WordRange, Measures> visitor) {
    short[] lefts = before.agreeingUpTo(firsts);
    short[] heads = head.agreeingFrom(firsts);
    short[] tails = tail.agreeingUpTo(lasts);
    short[] rights = after.agreeingFrom(lasts);
    for (int i = 0, bestTail = 0; i < heads.length; i++) {
      int first = firsts.first() + i;
      if (i % BLOCK == 0) {
        bestTail =
            greatest(
                tails, first + shortest - lasts.first(), first + BLOCK + longest - lasts.first());
      }
      if (heads[i] + bestTail < head.length) {
        continue;
      }
      int best = -1;
      int bestLast = 0;
      int mostInside = 0;
      int mostRight = 0;
      int end = Math.min(lasts.last(), first + longest + 1);
      for (int last = Math.max(lasts.first(), first + shortest); last < end; last++) {
        int inside = heads[i] + tails[last - lasts.first()];
        int right = rights[last - lasts.first()];
        int score = lefts[i] + inside + right;
        if (inside >= head.length && score >= leastScore) {
          bestLast = score > best ? last : bestLast;
          best = Math.max(best, score);
          mostInside = Math.max(mostInside, inside);
          mostRight = Math.max(mostRight, right);
        }
      }
      if (best >= 0) {
        int core = Math.min(mostInside, sketch.passage().size() - 1);
        visitor.accept(
            new WordRange(first, bestLast), new Measures(best, core, lefts[i], mostRight));
      }
    }
  }

  private static int greatest(short[] values, int from, int to) {
    int greatest = 0;
    for (int i = Math.max(0, from); i < Math.min(to, values.length); i++) {
      greatest = Math.max(greatest, values[i]);
    }
    return greatest;
  }

  private final class Run {
    final int length;

    /** For each symbol, a bit for each word of the run that has it. */
    private final short[] places = new short[Words.SYMBOLS];

    Run(List<Integer> symbols) {
      length = symbols.size();
      for (int i = 0; i < length; i++) {
        places[symbols.get(i)] |= (short) (1 << i);
      }
    }

    boolean agrees(int index, int at) {
      return index >= 0
          && index < length
          && at >= 0
          && at < page.length
          && (places[page[at]] >> index & 1) != 0;
    }

    short[] agreeingUpTo(WordRange ends) {
      return agreeingFrom(new WordRange(ends.first() - length, ends.last() - length));
    }

    /**
     * How many words agree from each of some starts on. By Hyyrö's bit-parallel method: each bit
     * that is cleared is one more word in common. All starts take each step together, at the same
     * index of both arrays, which lets the compiler use vector instructions.
     */
    short[] agreeingFrom(WordRange starts) {
      short[] masks = new short[starts.length() + length];
      for (int at = Math.max(0, starts.first());
          at < Math.min(page.length, starts.last() + length);
          at++) {
        masks[at - starts.first()] = places[page[at]];
      }
      short[] unmatched = new short[starts.length()];
      Arrays.fill(unmatched, (short) -1);
      for (int step = 0; step < length; step++) {
        advance(unmatched, masks);
        System.arraycopy(masks, 1, masks, 0, masks.length - 1);
      }
      for (int i = 0; i < unmatched.length; i++) {
        unmatched[i] = (short) Integer.bitCount(~unmatched[i] & 0xffff);
      }
      return unmatched;
    }

    private static void advance(short[] unmatched, short[] masks) {
      for (int i = 0; i < unmatched.length; i++) {
        int matched = unmatched[i] & masks[i];
        unmatched[i] = (short) ((unmatched[i] + matched) | (unmatched[i] - matched));
      }
    }
  }
}
