package dev.pullquote.selectors.fragment.internal.writing;

import dev.pullquote.selectors.fragment.internal.page.Engines;
import dev.pullquote.selectors.fragment.internal.page.SearchText;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Grows pins, word by word, until they are safe in some engines. Each step gives null if none is.
 * For one thread.
 *
 * <p>A {@link Pin} is a core with its context. Take the core "at nine" in "Our ferry leaves at nine
 * each day". It grows for three reasons:
 *
 * <ol>
 *   <li><b>Substance</b> is how much the terms say, in letters. The core has 6, too few to be found
 *       again after an edit, so it grows until it has 13: {@code leaves-,at nine,-each}.
 *   <li>A <b>rival</b> is another place where the pin fits. After "Their ferry leaves at nine each
 *       day", a browser would stop too soon, so the prefix grows to {@code Our ferry leaves}.
 *   <li>A <b>phantom</b> is text that only some engines search, such as a field's value. Firefox
 *       gives up if it meets the first term in one, so under a search box that holds "leaves" that
 *       word alone is no prefix, and the pin becomes {@code at nine,-each day}.
 * </ol>
 *
 * <p>Where both sides would do, the cheaper grows. A pin's <b>cost</b> is its length in the link
 * plus its <b>risk</b>, a price in characters for each thing that unseen styles may change.
 */
final class Growth {
  /** The longest that a term grows, in characters. */
  private static final int LONGEST = 300;

  /** Context in another block may be something that unseen CSS hides, and is edited apart. */
  private static final int OTHER_BLOCK_COST = 30;

  /** Context without a word, or a common prefix, is taken only where nothing else will do. */
  private static final int POOR_CONTEXT_COST = 100;

  private final SearchText page;
  private final Words words;
  private final Rivals rivals;
  private final int engines;

  Growth(SearchText page, Words words, Rivals rivals, int engines) {
    this.page = page;
    this.words = words;
    this.rivals = rivals;
    this.engines = engines;
  }

  /**
   * Makes a pin land.
   *
   * @param substance how much its terms should say, so that they can be found again after an edit
   * @param from where a browser starts to look for it
   */
  @Nullable Pin complete(Pin seed, int substance, int from, UnaryOperator<Pin> beforeRivals) {
    boolean needsPrefix = seed.prefix() != null && !words.isEdge(seed.core().start());
    Pin pin = needsPrefix ? grown(seed, Pin.Side.LEFT) : seed;
    if (pin != null && pin.suffix() != null && !words.isEdge(pin.core().end())) {
      pin = grown(pin, Pin.Side.RIGHT);
    }
    if (pin == null) {
      return null;
    }
    // A word or two alone would soon match elsewhere, so up to two thirds may run into another
    // node.
    pin = filled(filled(pin, substance, 0), substance * 2 / 3, Term.SEAM_COST);
    pin = singledOut(beforeRivals.apply(pin), from);
    return pin == null ? null : withSafeFirstTerm(pin, from);
  }

  int cost(Pin pin) {
    return risk(pin) + pin.sum(term -> term.encodedLength(page));
  }

  private Pin filled(Pin pin, int wanted, int riskPerWord) {
    if (pin.sum(term -> term.substance(page)) >= wanted) {
      return pin;
    }
    int allowed = risk(pin) + riskPerWord;
    Pin best = null;
    for (Pin.Side side : Pin.Side.values()) {
      Pin grown = grown(pin, side);
      if (grown != null
          && (best == null || grown.imbalance() < best.imbalance())
          && risk(grown) <= allowed) {
        best = grown;
      }
    }
    return best == null ? pin : filled(best, wanted, riskPerWord);
  }

  /** The first place that fits from an index on, and if it can be, the only one. */
  private @Nullable Pin singledOut(Pin given, int from) {
    Pin pin = given;
    for (Rivals.Rival rival = rivals.first(pin, from);
        rival != null;
        rival = rivals.first(pin, from)) {
      Pin best = null;
      for (Pin.Side side : Pin.Side.values()) {
        Pin grown = grown(pin, side);
        while (grown != null && rivals.fits(grown, rival)) {
          grown = grown(grown, side);
        }
        if (grown != null && (best == null || cost(grown) < cost(best))) {
          best = grown;
        }
      }
      // A later rival is not worth a risk, unless an engine that misses the passage would take it.
      boolean later = rival.other() > rival.own();
      if (best == null
          || (later
              && (engines & Engines.BROWSERS) == Engines.BROWSERS
              && risk(best) > risk(pin))) {
        return later ? pin : null;
      }
      pin = best;
    }
    return pin;
  }

  /** A prefix is vetted as it grows. This does the same for a core that is looked for first. */
  private @Nullable Pin withSafeFirstTerm(Pin pin, int from) {
    if (pin.hasPrefix()) {
      return pin;
    }
    boolean inPhantom = rivals.isInPhantom(pin.core(), from);
    if (!inPhantom && (pin.prefix() == null || !rivals.isCommon(pin.core()))) {
      return pin;
    }
    Pin grown = pin.suffix() == null ? grown(pin, Pin.Side.RIGHT) : null;
    if (grown == null) {
      grown = grown(pin, Pin.Side.LEFT);
    }
    if (grown != null
        && (inPhantom || !grown.hasPrefix() || !rivals.isCommon(grown.at(Pin.Side.LEFT)))) {
      return withSafeFirstTerm(grown, from);
    }
    if (!inPhantom) {
      return pin;
    } else if ((engines & Engines.FIREFOX) != 0 || pin.suffix() == null) {
      return null;
    }
    // With a suffix, only Firefox is misled, and it finds nothing.
    return pin.hasSuffix() ? pin : grown(pin, Pin.Side.RIGHT);
  }

  /** With one more word on a side, or as many as good context takes. */
  private @Nullable Pin grown(Pin pin, Pin.Side side) {
    boolean isContext = (side == Pin.Side.LEFT ? pin.prefix() : pin.suffix()) != null;
    Term term = longer(pin.at(side));
    while (term != null && isContext && (isPoor(term) || misleadsFirefox(term))) {
      Term longer = longer(term);
      if (longer == null) {
        return misleadsFirefox(term) ? null : pin.with(side, term);
      }
      term = longer;
    }
    return term == null ? null : pin.with(side, term);
  }

  private @Nullable Term longer(Term term) {
    Term longer = term.grown(words);
    return longer == null || longer.length() > LONGEST ? null : longer;
  }

  private boolean isPoor(Term context) {
    return !context.hasWord(page) || (context.growsLeft() && rivals.isCommon(context));
  }

  private boolean misleadsFirefox(Term context) {
    return (engines & Engines.FIREFOX) != 0
        && context.growsLeft()
        && rivals.isInPhantom(context, 0);
  }

  private int risk(Pin pin) {
    Term prefix = pin.at(Pin.Side.LEFT);
    Term suffix = pin.at(Pin.Side.RIGHT);
    return pin.sum(term -> term.risk(page))
        + (pin.hasPrefix() ? contextRisk(prefix, prefix.end(), pin.core().start()) : 0)
        + (pin.hasSuffix() ? contextRisk(suffix, pin.core().end(), suffix.start()) : 0);
  }

  private int contextRisk(Term context, int left, int right) {
    boolean sameBlock = words.isOneTerm(left - 1, right + 1);
    return (sameBlock ? 0 : OTHER_BLOCK_COST) + (isPoor(context) ? POOR_CONTEXT_COST : 0);
  }
}
