package dev.pullquote.selectors.fragment;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Asks ICU, which has dictionaries for Chinese, Japanese and Thai. For one thread. */
final class DictionaryBreaks {
  /** Breaks are computed for cells of this length, seen with as much text again on either side. */
  private static final int CELL = 64;

  private static final BreakIterator PROTOTYPE = BreakIterator.getWordInstance(ULocale.ROOT);

  private final SearchText page;
  private final BreakIterator words = (BreakIterator) PROTOTYPE.clone();
  private final Map<Integer, BitSet> cells = new HashMap<>();

  DictionaryBreaks(SearchText page) {
    this.page = page;
  }

  boolean breaksAt(int index) {
    return cells.computeIfAbsent(index - index % CELL, this::breaksFrom).get(index % CELL);
  }

  private BitSet breaksFrom(int cell) {
    int start = Math.max(0, cell - CELL);
    int end = Math.min(page.length(), cell + 2 * CELL);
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
