package dev.pullquote.text.words;

import java.util.List;

/**
 * The best that any other words of a page could do for a passage, on the day that it was described.
 * In a list or a table, a passage's neighbour is like enough to be taken for it once it is deleted.
 * So a place counts later only if it does better than that, in some way.
 *
 * @param second the best score of a place apart from the best one
 */
public record Rival(Measures best, int second) {
  /** Of a passage that is like nothing else, or of which that is not known. */
  public static final Rival NONE = new Rival(Measures.NONE, 0);

  /**
   * Searches a page as it would be without a passage: once without just its words, and once without
   * its whole block.
   */
  public static Rival of(Sketch sketch, PageWords page, WordRange passage) {
    Words words = page.words();
    Rival alone = RivalSearch.without(passage, sketch, words, passage);
    WordRange block = page.blockAround(passage);
    Rival other =
        block.equals(passage) ? alone : RivalSearch.without(block, sketch, words, passage);
    Measures best = alone.best.or(other.best);
    // The passage itself must always count, even beside a perfect copy.
    int score = Math.min(sketch.symbols().size() - 1, best.score());
    if (score <= 0) {
      return NONE;
    }
    return new Rival(
        new Measures(score, best.core(), best.before(), best.after()),
        Math.max(alone.second, other.second));
  }

  /** From what {@link #values} gave; none if there are not as many. */
  public static Rival of(List<Integer> values) {
    if (values.size() != NONE.values().size()) {
      return NONE;
    }
    return new Rival(
        new Measures(values.get(0), values.get(1), values.get(2), values.get(3)), values.get(4));
  }

  /** As they are stored. */
  public List<Integer> values() {
    return List.of(best.score(), best.core(), best.before(), best.after(), second);
  }

  public boolean exists() {
    return best.score() > 0;
  }
}
