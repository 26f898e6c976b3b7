package dev.pullquote.selectors.fragment.marks;

import dev.pullquote.text.words.Sketch;
import dev.pullquote.text.words.WordRange;
import dev.pullquote.text.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Local alignment (Smith and Waterman, with Gotoh's gaps) of a mark's symbols with a page's. Scores
 * are tenths of a bit: how much likelier the page's words are if they are the mark's than if not.
 */
final class Aligner {
  private static final int MISMATCH = 22;

  /** What the first word of a run that was added or dropped costs, and each further one. */
  private static final int OPEN = 40;

  private static final int EXTEND = 10;

  /** What it costs a long passage to have doubled in length. */
  private static final int DOUBLING = 300;

  /** A score that any page has by chance, all over. */
  private static final int NOISE = 150;

  /** How many more words than the mark has an alignment may take in. */
  private static final int SLACK = 200;

  /** Keeps a short page from making any symbol seem very rare. */
  private static final int SMOOTHING = 4;

  /** A symbol that agrees: its index in the mark, and on the page. */
  record Pair(int row, int at) {}

  record Alignment(int score, List<Pair> pairs) {}

  private final byte[] symbols;

  /** What agreeing on each symbol is worth: a common one says less than a rare one. */
  private final int[] weights = new int[Words.SYMBOLS];

  Aligner(Words words) {
    symbols = new byte[words.size()];
    int[] counts = new int[Words.SYMBOLS];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = (byte) words.symbolAt(i);
      counts[symbols[i]]++;
    }
    Arrays.setAll(
        weights,
        i ->
            tenthsOfBits(
                (symbols.length + SMOOTHING * Words.SYMBOLS) / (double) (counts[i] + SMOOTHING)));
  }

  static int tenthsOfBits(double odds) {
    return (int) Math.round(10 * Math.log(odds) / Math.log(2));
  }

  int weightAt(int at) {
    return weights[symbols[at]];
  }

  int weightOf(List<Integer> some) {
    return some.stream().mapToInt(symbol -> weights[symbol]).sum();
  }

  /** The best few alignments that lie apart, best first. */
  List<Alignment> alignments(Sketch sketch, int most) {
    int[] best = new int[symbols.length + 1];
    for (WordRange stretch : Seeds.stretchesFor(sketch, symbols)) {
      align(
          sketch, stretch.first(), stretch.last(), scores -> raise(best, stretch.first(), scores));
    }
    List<Alignment> found = new ArrayList<>();
    while (found.size() < most) {
      int end = 0;
      for (int at = 0; at < best.length; at++) {
        if (best[at] > best[end]) {
          end = at;
        }
      }
      if (best[end] < NOISE) {
        break;
      }
      Alignment alignment = traced(sketch, end);
      found.add(alignment);
      // A score fades slowly past the end of its alignment.
      int faded = end + 1;
      while (faded < best.length
          && best[faded] >= NOISE
          && (faded - end) * EXTEND < alignment.score()) {
        faded++;
      }
      Arrays.fill(
          best, alignment.pairs().isEmpty() ? end : alignment.pairs().get(0).at(), faded, 0);
    }
    return found;
  }

  private static void raise(int[] best, int from, int[] scores) {
    for (int at = 0; at < scores.length; at++) {
      best[from + at] = Math.max(best[from + at], scores[at]);
    }
  }

  /** How well context, nearest first, agrees with the page from a symbol on, in a direction. */
  int agreement(List<Integer> context, int from, int step) {
    int[] above =
        IntStream.range(0, context.size() + 5).map(distance -> -MISMATCH * distance).toArray();
    int best = 0;
    for (int symbol : context) {
      int[] scores = new int[above.length];
      scores[0] = above[0] - MISMATCH;
      for (int i = 1; i < above.length; i++) {
        int paired = above[i - 1] + scoreOf(symbol, from + step * (i - 1));
        scores[i] = Math.max(paired, Math.max(above[i], scores[i - 1]) - MISMATCH);
        best = Math.max(best, scores[i]);
      }
      above = scores;
    }
    return best;
  }

  private int scoreOf(int symbol, int at) {
    return at >= 0 && at < symbols.length && symbols[at] == symbol ? weights[symbol] : -MISMATCH;
  }

  /** Gives, for each symbol of the mark, the best score that ends before each of the page's. */
  private void align(Sketch sketch, int from, int to, Consumer<int[]> onRow) {
    int[] dropping = new int[to - from + 1];
    int[] above = new int[dropping.length];
    int[] scores = new int[dropping.length];
    List<Integer> stored = sketch.symbols();
    for (int row = 0; row < stored.size(); row++) {
      if (row == jointOf(sketch)) {
        above = acrossMiddle(sketch, above);
        above[0] = 0;
        Arrays.fill(dropping, 0);
      }
      int symbol = stored.get(row);
      for (int at = 1, adding = 0; at < scores.length; at++) {
        adding = Math.max(adding - EXTEND, scores[at - 1] - OPEN);
        dropping[at] = Math.max(0, Math.max(dropping[at] - EXTEND, above[at] - OPEN));
        scores[at] =
            Math.max(
                above[at - 1] + scoreOf(symbol, from + at - 1), Math.max(adding, dropping[at]));
      }
      onRow.accept(scores);
      int[] spare = above;
      above = scores;
      scores = spare;
    }
  }

  /** The row before which a long passage's middle is left out, or -1. */
  private static int jointOf(Sketch sketch) {
    return sketch.middle() > 0 ? sketch.before().size() + Sketch.PASSAGE_WORDS / 2 : -1;
  }

  /** What each word costs that the page has more or fewer in the middle. */
  private static int driftOf(Sketch sketch) {
    return (DOUBLING + sketch.count() - 1) / sketch.count();
  }

  /** Carries scores over the words that a mark leaves out. */
  private static int[] acrossMiddle(Sketch sketch, int[] scores) {
    int drift = driftOf(sketch);
    int last = scores.length - 1;
    int[] carried = new int[scores.length];
    for (int at = 0; at <= last; at++) {
      // A middle that has shrunk may leave the passage's end where a whole one would be past the
      // page's.
      int to = Math.min(last, at + sketch.middle());
      carried[to] = Math.max(carried[to], scores[at] - drift * (at + sketch.middle() - to));
    }
    for (int at = 1; at <= last; at++) {
      carried[at] = Math.max(carried[at], carried[at - 1] - drift);
    }
    for (int at = last; at > 0; at--) {
      carried[at - 1] = Math.max(carried[at - 1], carried[at] - drift);
    }
    return carried;
  }

  /** The best alignment that ends at a place. */
  private Alignment traced(Sketch sketch, int end) {
    int from = Math.max(0, end - 2 * sketch.count() - SLACK);
    List<int[]> rows = new ArrayList<>(List.<int[]>of(new int[end - from + 1]));
    align(sketch, from, end, scores -> rows.add(scores.clone()));
    int at = end - from;
    int row = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i)[at] > rows.get(row)[at]) {
        row = i;
      }
    }
    int score = rows.get(row)[at];

    int joint = jointOf(sketch);
    int[] beforeMiddle =
        joint >= 0 && row > joint ? rows.set(joint, acrossMiddle(sketch, rows.get(joint))) : null;
    List<Integer> stored = sketch.symbols();
    List<Pair> pairs = new ArrayList<>();
    while (at > 0 && rows.get(row)[at] > 0) {
      int here = rows.get(row)[at];
      int paired = scoreOf(stored.get(row - 1), from + at - 1);
      if (beforeMiddle != null && row == joint) {
        int origin = 0;
        while (beforeMiddle[origin] - driftOf(sketch) * Math.abs(origin + sketch.middle() - at)
            != here) {
          origin++;
        }
        if (origin > at) {
          break;
        }
        at = origin;
        rows.set(joint, beforeMiddle);
        beforeMiddle = null;
      } else if (here == rows.get(row - 1)[at - 1] + paired) {
        row--;
        at--;
        if (paired > 0) {
          pairs.add(0, new Pair(row, from + at));
        }
      } else {
        int gap = 1;
        while (gap < at + row
            && !opens(rows, row, at - gap, here, gap)
            && !opens(rows, row - gap, at, here, gap)) {
          gap++;
        }
        if (opens(rows, row, at - gap, here, gap) || gap > row) {
          at -= gap;
        } else {
          row -= gap;
        }
      }
    }
    return new Alignment(score, pairs);
  }

  /** Whether a gap of some length that opens at a cell comes to a score. */
  private static boolean opens(List<int[]> rows, int row, int at, int score, int gap) {
    return row >= 0 && at >= 0 && rows.get(row)[at] == score + OPEN + EXTEND * (gap - 1);
  }
}
