package dev.pullquote.selectors.quote.internal.align;

/** Measures how far a piece of context goes on agreeing with the text, outwards from an edge. */
public final class ContextAgreement {
  /** An edit loses its own character and one more, so unrelated text scores about nothing. */
  public static final int ERROR_COST = 2;

  /** The insertions or deletions that are bridged. */
  private static final int BAND = 12;

  /** The comparison ends once it has fallen this far below its best. */
  private static final int GIVE_UP = 24;

  private ContextAgreement() {}

  /** For context that ends where the text is at an index. */
  public static int before(String context, String text, int index) {
    return score(context, context.length() - 1, text, index - 1, -1);
  }

  /** For context that starts there. */
  public static int after(String context, String text, int index) {
    return score(context, 0, text, index, 1);
  }

  /** The characters that are simply equal, which is quicker to count. */
  public static int unbroken(Anchor anchor, String text, int start, int end) {
    return common(anchor.prefix(), anchor.prefix().length() - 1, text, start - 1, -1)
        + common(anchor.suffix(), 0, text, end, 1);
  }

  /** How many characters are equal from two indexes on, in a direction. */
  public static int common(String context, int first, String text, int index, int step) {
    int most =
        Math.min(
            step < 0 ? first + 1 : context.length() - first,
            step < 0 ? index + 1 : text.length() - index);
    int count = 0;
    while (count < most
        && context.charAt(first + count * step) == text.charAt(index + count * step)) {
      count++;
    }
    return count;
  }

  /** The greatest "length less the cost of the edits" over all beginnings of the context. */
  private static int score(String context, int first, String text, int index, int step) {
    int equal = common(context, first, text, index, step);
    int rest = context.length() - equal;
    if (rest == 0) {
      return equal;
    }
    int available = (step < 0 ? index + 1 : text.length() - index) - equal;
    // The text outwards from where they part, after BAND places that match nothing.
    int[] ahead = new int[rest + 2 * BAND];
    int read = 0;
    int best = 0;
    // Cell k of a row holds the edits for a text that is k - BAND characters longer than the
    // context.
    int[] row = new int[2 * BAND + 2];
    for (int k = 0; k < row.length; k++) {
      row[k] = k < BAND || k > 2 * BAND ? Short.MAX_VALUE : k - BAND;
    }
    for (int i = 1; i <= rest; i++) {
      for (; read < Math.min(available, i + BAND); read++) {
        ahead[BAND + read] = text.charAt(index + (equal + read) * step);
      }
      int least = advance(row, ahead, i - 1, context.charAt(first + (equal + i - 1) * step));
      int score = i - ERROR_COST * least;
      best = Math.max(best, score);
      if (score < best - GIVE_UP || score + rest - i <= best) {
        break;
      }
    }
    return equal + best;
  }

  /** Computes the next row in place, and returns its least value. */
  private static int advance(int[] row, int[] ahead, int offset, char c) {
    int least = Short.MAX_VALUE;
    int left = Short.MAX_VALUE;
    for (int k = 0; k <= 2 * BAND; k++) {
      left = Math.min(ahead[offset + k] == c ? row[k] : row[k] + 1, Math.min(row[k + 1], left) + 1);
      row[k] = left;
      least = Math.min(least, left);
    }
    return least;
  }
}
