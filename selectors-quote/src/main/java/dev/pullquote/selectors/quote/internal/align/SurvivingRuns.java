package dev.pullquote.selectors.quote.internal.align;

import dev.pullquote.selectors.quote.internal.align.Chainer.Run;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The runs of an anchor that survive, in order, in a stretch of text. An edit distance charges for
 * every character of an inserted or deleted phrase; this charges little more for a long gap than
 * for a short one, and drops the ends of a quote that are gone.
 */
public final class SurvivingRuns implements Chainer.Scores {
  /**
   * Where the quote now lies.
   *
   * @param lostHead the characters at the quote's start for which nothing stands
   * @param kept the quote's characters that are in runs
   * @param score the characters in runs, less the cost of the gaps
   */
  public record Reading(int start, int end, int lostHead, int lostTail, int kept, double score) {}

  private static final double GAP_COST = 2.5;
  private static final double GAP_COST_PER_DOUBLING = 1.0;
  private static final double GAP_COST_PER_CHARACTER = 0.03;

  private static final double[] GAP_COSTS =
      IntStream.range(0, 1024).mapToDouble(SurvivingRuns::computeGapCost).toArray();

  /** Context that is only near the quote says less than the quote does. */
  private static final double CONTEXT_WORTH = 0.6;

  /** A word at the quote's end that was replaced by no more than this is still part of it. */
  private static final int REPLACED = 12;

  /** Without context to mark the end, only this much is taken to be a respelling. */
  private static final int RESPELLED = 3;

  // Bounds for text that repeats itself.
  private static final int LOOK_BACK = 20;
  private static final int MAX_SAME_HASH = 8;

  /** No other run is sought inside one this long. */
  private static final int PASSED_OVER = 24;

  private final String anchor;
  private final int quoteStart;
  private final int quoteEnd;
  private final int shortest;

  /** Chains of the anchor's offsets, plus one, by the hash of the text there. */
  private final int[] firsts;

  private final int[] nexts;

  /** For runs of at least so many characters. */
  public SurvivingRuns(Anchor folded, int shortest) {
    this.shortest = shortest;
    anchor = folded.whole();
    quoteStart = folded.prefix().length();
    quoteEnd = quoteStart + folded.quote().length();
    firsts = new int[Integer.highestOneBit(anchor.length()) * 8];
    nexts = new int[anchor.length() + 1];
    for (int at = anchor.length() - shortest; at >= 0; at--) {
      int hash = hash(anchor, at);
      nexts[at + 1] = firsts[hash];
      firsts[hash] = at + 1;
    }
  }

  /** The score of a reading that has lost nothing. */
  public static double bestScore(Anchor folded) {
    return folded.quote().length()
        + CONTEXT_WORTH * (folded.prefix().length() + folded.suffix().length());
  }

  /** The best chain in a window of the text, or null if it holds nothing of the quote. */
  public @Nullable Reading in(String text, int from, int to) {
    String window = text.substring(from, to);
    Chainer chainer = new Chainer(this, LOOK_BACK);
    // For each shift of the anchor against the window, how far it has been compared.
    int[] compared = new int[window.length() + anchor.length()];

    for (int at = 0, next = 1; at + shortest <= window.length(); at = next++) {
      int tries = 0;
      for (int link = firsts[hash(window, at)];
          link > 0 && tries++ < MAX_SAME_HASH;
          link = nexts[link]) {
        int offset = link - 1;
        int shift = at - offset + anchor.length();
        int ahead =
            compared[shift] > at ? 0 : ContextAgreement.common(anchor, offset, window, at, 1);
        if (ahead >= shortest) {
          // Its start was passed over if that is common text, or inside another run.
          int behind = ContextAgreement.common(anchor, offset - 1, window, at - 1, -1);
          chainer.add(offset - behind, from + at - behind, behind + ahead);
          compared[shift] = at + ahead;
          if (ahead >= PASSED_OVER) {
            next = Math.max(next, at + ahead - shortest);
          }
        }
      }
    }
    Run best = chainer.leader();
    return best == null ? null : read(best, from, to);
  }

  private @Nullable Reading read(Run last, int from, int to) {
    int start = -1;
    int end = -1;
    int kept = 0;
    int lostHead = 0;
    int lostTail = 0;
    double score = last.score() - costOf(quoteEnd - last.offset() - last.length()) / 2;
    Run after = null;
    for (Run run = last; run != null; after = run, run = run.previous()) {
      int inQuote = inQuote(run.offset(), run.length());
      if (inQuote > 0) {
        int shift = run.index() - run.offset();
        int runEnd = run.offset() + run.length();
        if (kept == 0) {
          end =
              shift
                  + (runEnd >= quoteEnd
                      ? quoteEnd
                      : runEnd + replacement(quoteEnd - runEnd, run, after));
          lostTail = end == shift + runEnd ? Math.max(0, quoteEnd - runEnd) : 0;
        }
        start =
            shift
                + (run.offset() <= quoteStart
                    ? quoteStart
                    : run.offset() - replacement(run.offset() - quoteStart, run.previous(), run));
        lostHead = start == run.index() ? Math.max(0, run.offset() - quoteStart) : 0;
        kept += inQuote;
      }
    }
    if (kept == 0) {
      return null;
    }
    return new Reading(Math.max(from, start), Math.min(to, end), lostHead, lostTail, kept, score);
  }

  /** How much text stands for the characters lost at an end of the quote, between two runs. */
  private static int replacement(int lost, @Nullable Run left, @Nullable Run right) {
    if (left == null || right == null) {
      return lost <= RESPELLED ? lost : 0;
    }
    int contextLost = right.offset() - left.offset() - left.length() - lost;
    int between = right.index() - left.index() - left.length() - contextLost;
    boolean isReplaced =
        contextLost <= RESPELLED
            && lost <= REPLACED
            && between <= Math.min(REPLACED, lost * 2 + RESPELLED);
    if (isReplaced) {
      return Math.max(0, between);
    }
    return lost <= RESPELLED ? lost : 0;
  }

  @Override
  public double worth(int from, int to) {
    int inQuote = inQuote(from, to - from);
    return inQuote + CONTEXT_WORTH * (to - from - inQuote);
  }

  @Override
  public double gapCost(int from, int to, int skipped) {
    return costOf(Math.max(to - from, skipped));
  }

  @Override
  public double openingCost(int offset) {
    return costOf(offset - quoteStart) / 2;
  }

  private int inQuote(int offset, int length) {
    return Math.max(0, Math.min(offset + length, quoteEnd) - Math.max(offset, quoteStart));
  }

  private static double costOf(int gap) {
    if (gap <= 0) {
      return 0;
    }
    return gap < GAP_COSTS.length ? GAP_COSTS[gap] : computeGapCost(gap);
  }

  private static double computeGapCost(int gap) {
    return GAP_COST
        + GAP_COST_PER_DOUBLING * (31 - Integer.numberOfLeadingZeros(gap))
        + GAP_COST_PER_CHARACTER * gap;
  }

  private int hash(String source, int start) {
    int hash = 0;
    for (int i = start; i < start + shortest; i++) {
      hash = hash * 131 + source.charAt(i);
    }
    return (hash ^ (hash >>> 11)) & (firsts.length - 1);
  }
}
