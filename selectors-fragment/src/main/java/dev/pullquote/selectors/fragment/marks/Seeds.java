package dev.pullquote.selectors.fragment.marks;

import dev.pullquote.text.words.Sketch;
import dev.pullquote.text.words.WordRange;
import dev.pullquote.text.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says where on a long page a sketch is worth aligning. {@code seeds.js} is the same. */
final class Seeds {
  /** Votes for starts that are so many words apart count together. */
  private static final int BAND = 16;

  private static final int STRETCHES = 8;

  private Seeds() {}

  /** The stretches with most votes; all of a short page. */
  static List<WordRange> stretchesFor(Sketch sketch, byte[] page) {
    int reach = sketch.count() + 3 * BAND;
    if (page.length < 2 * STRETCHES * (2 * reach + sketch.count())) {
      return List.of(new WordRange(0, page.length));
    }
    int[] votes = votesOf(sketch, page);
    List<WordRange> stretches = new ArrayList<>();
    while (stretches.size() < STRETCHES) {
      int best = 0;
      for (int band = 1; band < votes.length; band++) {
        if (votes[band] > votes[best]) {
          best = band;
        }
      }
      Arrays.fill(votes, Math.max(0, best - 1), Math.min(votes.length, best + 2), -1);
      stretches.add(
          new WordRange(
              Math.max(0, best * BAND - reach),
              Math.min(page.length, best * BAND + sketch.count() + reach)));
    }
    return stretches;
  }

  /**
   * Each pair of the page's symbols that the sketch has too votes for where that would then start.
   */
  private static int[] votesOf(Sketch sketch, byte[] page) {
    List<Integer> stored = sketch.symbols();
    int joint = sketch.before().size() + Sketch.PASSAGE_WORDS / 2;
    int[] offsets = new int[Words.SYMBOLS * Words.SYMBOLS];
    for (int row = 1; row < stored.size(); row++) {
      offsets[stored.get(row - 1) * Words.SYMBOLS + stored.get(row)] =
          row + (row < joint ? 0 : sketch.middle());
    }
    int[] votes = new int[page.length / BAND + 3];
    for (int at = 1; at < page.length; at++) {
      int offset = offsets[page[at - 1] * Words.SYMBOLS + page[at]];
      if (offset > 0) {
        int band = Math.max(0, at - offset) / BAND;
        votes[band]++;
        votes[band + 1]++;
      }
    }
    return votes;
  }
}
