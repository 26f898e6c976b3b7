package dev.pullquote.text.words;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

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
    int inside = head.agreeingFrom(place.first()) + tail.agreeingUpTo(place.last());
    return of(place, inside, sketch.passage().size() + left + right);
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
    int[] tails = IntStream.range(lasts.first(), lasts.last()).map(tail::agreeingUpTo).toArray();
    int[] rights = IntStream.range(lasts.first(), lasts.last()).map(after::agreeingFrom).toArray();
    int bestTail = Arrays.stream(tails).max().orElse(0);
    for (int first = firsts.first(); first < firsts.last(); first++) {
      int inHead = head.agreeingFrom(first);
      if (inHead + bestTail < head.length) {
        continue;
      }
      int left = before.agreeingUpTo(first);
      int best = -1;
      int bestLast = 0;
      int mostInside = 0;
      int mostRight = 0;
      int end = Math.min(lasts.last(), first + longest + 1);
      for (int last = Math.max(lasts.first(), first + shortest); last < end; last++) {
        int inside = inHead + tails[last - lasts.first()];
        int right = rights[last - lasts.first()];
        int score = left + inside + right;
        if (inside >= head.length && score >= leastScore) {
          bestLast = score > best ? last : bestLast;
          best = Math.max(best, score);
          mostInside = Math.max(mostInside, inside);
          mostRight = Math.max(mostRight, right);
        }
      }
      if (best >= 0) {
        int core = Math.min(mostInside, sketch.passage().size() - 1);
        visitor.accept(new WordRange(first, bestLast), new Measures(best, core, left, mostRight));
      }
    }
  }

  private Measures of(WordRange place, int inside, int core) {
    int left = before.agreeingUpTo(place.first());
    int right = after.agreeingFrom(place.last());
    return new Measures(left + inside + right, core, left, right);
  }

  private final class Run {
    final int length;

    /** For each symbol, a bit for each word of the run that has it. */
    private final int[] places = new int[Words.SYMBOLS];

    Run(List<Integer> symbols) {
      length = symbols.size();
      for (int i = 0; i < length; i++) {
        places[symbols.get(i)] |= 1 << i;
      }
    }

    boolean agrees(int index, int at) {
      return index >= 0 && at >= 0 && at < page.length && (places[page[at]] >> index & 1) != 0;
    }

    int agreeingUpTo(int end) {
      return agreeingFrom(end - length);
    }

    /** By Hyyrö's bit-parallel method: each bit that is cleared is one more word in common. */
    int agreeingFrom(int from) {
      int unmatched = -1;
      for (int at = Math.max(0, from); at < Math.min(page.length, from + length); at++) {
        int matched = unmatched & places[page[at]];
        unmatched = (unmatched + matched) | (unmatched - matched);
      }
      return Integer.bitCount(~unmatched);
    }
  }
}
