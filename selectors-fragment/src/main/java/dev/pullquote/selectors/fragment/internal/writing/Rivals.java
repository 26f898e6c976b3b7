package dev.pullquote.selectors.fragment.internal.writing;

import dev.pullquote.selectors.fragment.internal.page.SearchRange;
import dev.pullquote.selectors.fragment.internal.page.SearchText;
import dev.pullquote.selectors.fragment.internal.page.WordBreaks;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the other places where any engine might match a term. It errs towards finding them. For one
 * thread.
 */
final class Rivals {
  /** An engine pays for every occurrence of a directive's first term; this many are cheap. */
  private static final int RARE = 24;

  private final SearchText page;
  private final String text;
  private final WordBreaks breaks;
  private final Map<String, Boolean> common = new HashMap<>();

  /** An index in a pin's core, and the index of the same character in a rival. */
  record Rival(int own, int other) {}

  Rivals(SearchText page) {
    this.page = page;
    text = page.text();
    breaks = new WordBreaks(page);
  }

  /** The first other place from an index on where the pin fits, or null. */
  @Nullable Rival first(Pin pin, int from) {
    // Engines differ on white space, so the longest run without any is what is looked for.
    SearchRange longest = new SearchRange(pin.core().start(), pin.core().start());
    for (int at = pin.core().start(), start = at; at < pin.core().end(); at++) {
      if (page.isGap(at)) {
        start = at + 1;
      }
      if (at + 1 - start > longest.length()) {
        longest = new SearchRange(start, at + 1);
      }
    }
    IntUnaryOperator occurrences =
        page.occurrences(text.substring(longest.start(), longest.end()), text.length());
    for (int at = occurrences.applyAsInt(from); at >= 0; at = occurrences.applyAsInt(at + 1)) {
      if (at != longest.start() && fits(pin, new Rival(longest.start(), at))) {
        return new Rival(longest.start(), at);
      }
    }
    return null;
  }

  boolean fits(Pin pin, Rival rival) {
    int last = follow(rival.own(), pin.core().end(), rival.other(), 1);
    int first = last < 0 ? -1 : follow(rival.own(), pin.core().start(), rival.other(), -1);
    Term prefix = pin.prefix();
    Term suffix = pin.suffix();
    if (first >= 0 && prefix != null && !prefix.isEmpty()) {
      first = follow(prefix.end(), prefix.start(), page.skipGapBack(first), -1);
    }
    if (first >= 0 && suffix != null && !suffix.isEmpty()) {
      last = follow(suffix.start(), suffix.end(), page.skipGap(last), 1);
    }
    return first >= 0 && last >= 0 && breaks.mayBreak(first) && breaks.mayBreak(last);
  }

  /**
   * Where the text between two edges ends if it is laid out from another edge; -1 if it differs.
   */
  private int follow(int from, int to, int other, int step) {
    int ahead = step < 0 ? -1 : 0;
    int at = other;
    for (int own = from; own != to; own += step) {
      if (page.isGap(own + ahead)) {
        if (!page.isSoftGap(at + ahead) && (own == from || !page.isGap(own + ahead - step))) {
          return -1;
        }
        while (page.isSoftGap(at + ahead)) {
          at += step;
        }
      } else if (at + ahead >= 0
          && at + ahead < text.length()
          && text.charAt(at + ahead) == text.charAt(own + ahead)) {
        at += step;
      } else {
        return -1;
      }
    }
    return at;
  }

  boolean isCommon(Term term) {
    return common.computeIfAbsent(term.folded(page), this::occursOften);
  }

  private boolean occursOften(String folded) {
    IntUnaryOperator occurrences = page.occurrences(folded, text.length());
    int count = 0;
    for (int at = occurrences.applyAsInt(0); at >= 0; at = occurrences.applyAsInt(at + 1)) {
      if (++count > RARE) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a search for the term from an index on meets it in a phantom first, where Firefox
   * stops.
   */
  boolean isInPhantom(Term term, int from) {
    return page.isInPhantom(term.folded(page), from, term.start());
  }
}
