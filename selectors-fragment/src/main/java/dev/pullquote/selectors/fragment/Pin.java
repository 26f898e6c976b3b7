package dev.pullquote.selectors.fragment;

import dev.pullquote.text.Folding;
import dev.pullquote.text.Occurrences;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A term with the context on its sides, which grow until no rival place in the text fits as well.
 * An exact directive is one pin. A range is two: prefix and start, then end and suffix. For one
 * thread.
 */
final class Pin {
  /** The longest that a term grows, in characters. */
  private static final int LONGEST = 300;

  /** Context in another block may be something that unseen CSS hides, and is edited apart. */
  private static final int OTHER_BLOCK_COST = 30;

  private final SearchText page;
  private final WordBreaks breaks;
  private final Words words;

  /** Null where the directive has no such term on this side. */
  @Nullable Term prefix;

  Term core;
  @Nullable Term suffix;

  Pin(SearchText page, WordBreaks breaks, @Nullable Term prefix, Term core, @Nullable Term suffix) {
    this.page = page;
    this.breaks = breaks;
    words = new Words(page, breaks);
    this.prefix = prefix;
    this.core = core;
    this.suffix = suffix;
  }

  /** Adds the context that an edge inside a word needs; false if there is none to be had. */
  boolean coverCutWords() {
    if (prefix != null && !breaks.certain(core.start())) {
      Term grown = prefix.grown(words);
      if (grown == null && !breaks.possible(core.start())) {
        return false;
      }
      prefix = grown == null ? prefix : grown;
    }
    if (suffix != null && !breaks.certain(core.end())) {
      Term grown = suffix.grown(words);
      if (grown == null && !breaks.possible(core.end())) {
        return false;
      }
      suffix = grown == null ? suffix : grown;
    }
    return true;
  }

  /**
   * Grows until the terms say enough to be found again after an edit. A word or two alone would
   * soon match elsewhere, so up to two thirds of that they may run on into another text node.
   */
  void fill(int wanted) {
    fill(wanted, 0);
    fill(wanted * 2 / 3, Term.SEAM_COST);
  }

  private void fill(int wanted, int riskPerWord) {
    while (substance() < wanted) {
      Pin best = null;
      for (Side side : Side.values()) {
        Pin grown = grown(side);
        if (grown != null
            && grown.risk() <= risk() + riskPerWord
            && (best == null || grown.imbalance() < best.imbalance())) {
          best = grown;
        }
      }
      if (best == null) {
        return;
      }
      become(best);
    }
  }

  /**
   * Grows until this is the first place that fits from an index on, and if it can, the only one.
   *
   * @return false if an earlier place cannot be told apart from it
   */
  boolean singleOut(int from) {
    for (int rival = firstRival(from); rival >= 0; rival = firstRival(from)) {
      int shift = rival - core.start();
      Pin best = null;
      for (Side side : Side.values()) {
        Pin grown = grown(side);
        while (grown != null && grown.fitsAt(shift)) {
          grown = grown.grown(side);
        }
        if (grown != null && (best == null || grown.cost() < best.cost())) {
          best = grown;
        }
      }
      // A later rival does no harm today, so it is not worth a risk.
      if (best == null || (shift > 0 && best.risk() > risk())) {
        return shift > 0;
      }
      become(best);
    }
    return true;
  }

  int cost() {
    return risk() + sum(term -> term.encodedLength(page));
  }

  private int substance() {
    return sum(term -> term.substance(page));
  }

  /** Least when the core has grown rather than the context, and the context evenly. */
  private int imbalance() {
    return Math.max(prefix == null ? 0 : prefix.length(), suffix == null ? 0 : suffix.length()) * 2
        - core.length();
  }

  private int risk() {
    int risk = sum(term -> term.risk(page));
    if (prefix != null && !prefix.isEmpty()) {
      risk += gapRisk(prefix.end(), core.start());
    }
    if (suffix != null && !suffix.isEmpty()) {
      risk += gapRisk(core.end(), suffix.start());
    }
    return risk;
  }

  private int gapRisk(int left, int right) {
    for (int at = left; at <= right; at++) {
      if (!page.joins(at)) {
        return OTHER_BLOCK_COST;
      }
    }
    return 0;
  }

  private int sum(ToIntFunction<Term> measure) {
    return measure.applyAsInt(core)
        + (prefix == null ? 0 : measure.applyAsInt(prefix))
        + (suffix == null ? 0 : measure.applyAsInt(suffix));
  }

  private int firstRival(int from) {
    Occurrences occurrences =
        new Occurrences(
            page.text(), page.text().substring(core.start(), core.end()), page.length());
    int at = occurrences.next(from);
    while (at >= 0 && (at == core.start() || !contextFitsAt(at))) {
      at = occurrences.next(at + 1);
    }
    return at;
  }

  /** Whether the terms match this far from their own place. */
  private boolean fitsAt(int shift) {
    return isAt(core, core.start() + shift) && contextFitsAt(core.start() + shift);
  }

  private boolean contextFitsAt(int start) {
    int first = start;
    int last = start + core.length();
    if (prefix != null && !prefix.isEmpty()) {
      first = page.skipGapBack(first) - prefix.length();
      if (!isAt(prefix, first)) {
        return false;
      }
    }
    if (suffix != null && !suffix.isEmpty()) {
      last = page.skipGap(last) + suffix.length();
      if (!isAt(suffix, last - suffix.length())) {
        return false;
      }
    }
    return mayBreakAt(first) && mayBreakAt(last);
  }

  /**
   * A rival may break wherever any browser might: older ones at the edge of each text node, and
   * anywhere in a script that takes a dictionary.
   */
  private boolean mayBreakAt(int index) {
    return (index < page.length() && Folding.isUnspaced(page.text().charAt(index)))
        || page.isSeam(index)
        || breaks.possible(index);
  }

  private boolean isAt(Term term, int index) {
    return page.text().regionMatches(index, page.text(), term.start(), term.length());
  }

  private enum Side {
    LEFT,
    RIGHT
  }

  /** A copy with one more word of context on a side, or of the core where that side has none. */
  private @Nullable Pin grown(Side side) {
    Term context = side == Side.LEFT ? prefix : suffix;
    Term term = (context == null ? core : context).grown(words);
    if (term == null || term.length() > LONGEST) {
      return null;
    } else if (context == null) {
      return new Pin(page, breaks, prefix, term, suffix);
    }
    return side == Side.LEFT
        ? new Pin(page, breaks, term, core, suffix)
        : new Pin(page, breaks, prefix, core, term);
  }

  private void become(Pin other) {
    prefix = other.prefix;
    core = other.core;
    suffix = other.suffix;
  }
}
