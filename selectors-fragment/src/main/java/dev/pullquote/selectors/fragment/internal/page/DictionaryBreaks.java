package dev.pullquote.selectors.fragment.internal.page;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Asks ICU, which has dictionaries for Chinese, Japanese and Thai. Thread-safe. */
final class DictionaryBreaks {
  /** Breaks are computed for cells of this length, and kept. */
  private static final int CELL = 64;

  /** No word is longer than this, so no more is needed on either side of a cell. */
  private static final int MARGIN = 24;

  /** Loaded only when a page needs it. */
  private static final class Rules {
    static final BreakIterator WORDS = BreakIterator.getWordInstance(ULocale.ROOT);
  }

  /** An application may leave ICU out, for its weight. */
  static final boolean IS_AVAILABLE = isAvailable();

  private final SearchText page;
  private final Map<Integer, BitSet> cells = new ConcurrentHashMap<>();

  DictionaryBreaks(SearchText page) {
    this.page = page;
  }

  private static boolean isAvailable() {
    try {
      Class.forName(
          "com.ibm.icu.text.BreakIterator", false, DictionaryBreaks.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException excluded) {
      return false;
    }
  }

  boolean breaksAt(int index) {
    return cells.computeIfAbsent(index - index % CELL, this::breaksFrom).get(index % CELL);
  }

  private BitSet breaksFrom(int cell) {
    int start = Math.max(0, cell - MARGIN);
    int end = Math.min(page.length(), cell + CELL + MARGIN);
    StringBuilder original = new StringBuilder();
    int[] indexes = new int[2 * (end - start) + 1];
    for (int at = start; at < end; at++) {
      if (page.isGap(at) || page.isInLabel(at)) {
        indexes[original.length()] = at;
        original.append(page.isGap(at) ? ' ' : page.text().charAt(at));
      } else if (page.startsCharacter(at)) {
        indexes[original.length()] = at;
        original.appendCodePoint(page.original(at));
      }
    }
    BitSet breaks = new BitSet();
    BreakIterator words = (BreakIterator) Rules.WORDS.clone();
    words.setText(original.toString());
    for (int at = words.next();
        at != BreakIterator.DONE && at < original.length();
        at = words.next()) {
      if (indexes[at] >= cell) {
        breaks.set(indexes[at] - cell);
      }
    }
    return breaks;
  }
}
