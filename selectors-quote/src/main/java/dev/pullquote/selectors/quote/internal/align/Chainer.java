package dev.pullquote.selectors.quote.internal.align;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Links the runs that a pattern and a text have in common into chains. For one thread. */
public final class Chainer {
  /**
   * What is equal from an offset of the pattern and an index of the text, and the best way to it.
   */
  public record Run(int offset, int index, int length, double score, @Nullable Run previous) {
    public Run first() {
      Run run = this;
      while (run.previous != null) {
        run = run.previous;
      }
      return run;
    }
  }

  /** What chains are worth. Offsets are the pattern's. */
  public interface Scores {
    double worth(int from, int to);

    /** For a gap between two offsets, where the text has so much. It is never below 0. */
    double gapCost(int from, int to, int skipped);

    /** For a chain that starts at an offset. */
    default double openingCost(int offset) {
      return 0;
    }
  }

  private final Scores scores;
  private final int lookBack;
  private final List<Run> runs = new ArrayList<>();
  private @Nullable Run leader;

  /** A run may follow so many of the latest, which bounds the work in text that repeats itself. */
  public Chainer(Scores scores, int lookBack) {
    this.scores = scores;
    this.lookBack = lookBack;
  }

  /**
   * Adds the text's next run, after whichever suits it best: none, the best so far, or one of the
   * latest.
   */
  public void add(int offset, int index, int length) {
    int end = offset + length;
    double whole = scores.worth(offset, end);
    Run best = new Run(offset, index, length, whole - scores.openingCost(offset), null);
    for (int i = runs.size(); leader != null && i >= Math.max(0, runs.size() - lookBack); i--) {
      Run before = i == runs.size() ? leader : runs.get(i);
      int overlap =
          Math.max(0, Math.max(before.offset - offset, before.index - index) + before.length);
      if (overlap < length && before.score + whole > best.score) {
        int skipped = index + overlap - before.index - before.length;
        double score =
            before.score
                + scores.worth(offset + overlap, end)
                - scores.gapCost(before.offset + before.length, offset + overlap, skipped);
        if (score > best.score) {
          best = new Run(offset + overlap, index + overlap, length - overlap, score, before);
        }
      }
    }
    runs.add(best);
    if (leader == null || best.score > leader.score) {
      leader = best;
    }
  }

  /** Each run so far, as the end of its best chain. */
  public List<Run> runs() {
    return runs;
  }

  /** The end of the best chain of all, or null if there is none. */
  public @Nullable Run leader() {
    return leader;
  }
}
