package dev.pullquote.selectors.fragment.internal.page;

import dev.pullquote.text.Folding;

/** Word boundaries (UAX 29) in a {@link SearchText}, and how the engines depart from them. */
public final class WordBreaks {
  private static final char FIRST_BEYOND_RULES = '\u0590';

  private final SearchText page;
  private final String text;

  public WordBreaks(SearchText page) {
    this.page = page;
    text = page.text();
  }

  /** Whether Chromium breaks here; or, with no dictionary to ask, whether it may. */
  public boolean possible(int index) {
    return breaksIn(index, Engines.CHROMIUM)
        || (!DictionaryBreaks.IS_AVAILABLE
            && Folding.isUnspaced(charAt(index))
            && page.isBetweenCharacters(index));
  }

  /** Whether all of the engines do. */
  public boolean breaksIn(int index, int engines) {
    return !page.marks().noEdge.isAt(index, engines)
        && (engines & Engines.BROWSERS & ~at(index)) == 0;
  }

  /**
   * Whether any might: older ones at the edge of each text node, and anywhere in a script that
   * takes a dictionary.
   */
  public boolean mayBreak(int index) {
    return page.isSeam(index)
        || Folding.isUnspaced(charAt(index))
        || Folding.isUnspaced(charAt(index - 1))
        || at(index) != 0;
  }

  private int at(int index) {
    boolean tightBefore = index > 0 && text.charAt(index - 1) == SearchText.TIGHT_OBJECT;
    boolean tightAfter = index < text.length() && text.charAt(index) == SearchText.TIGHT_OBJECT;
    int before = index - (tightBefore ? 2 : 1);
    int after = index + (tightAfter ? 1 : 0);
    if (charAt(before) == ' ' || charAt(after) == ' ') {
      return Engines.BROWSERS;
    } else if (tightBefore || tightAfter) {
      return Engines.CHROMIUM | byRules(before, after);
    } else if (!page.isBetweenCharacters(index)) {
      return 0;
    } else if (page.followsZeroWidthSpace(index)) {
      return Engines.BROWSERS;
    }
    int byRules = byRules(before, after);
    if (!DictionaryBreaks.IS_AVAILABLE
        || (!isBeyondRules(charAt(before)) && !isBeyondRules(charAt(after)))) {
      return byRules;
    }
    // Each engine has its own dictionary, so only Chromium's is trusted inside a run of letters.
    if (page.dictionary().breaksAt(index)) {
      return Engines.CHROMIUM | byRules;
    }
    return byRules & Engines.FIREFOX;
  }

  private int byRules(int before, int after) {
    char left = charAt(before);
    char right = charAt(after);
    if (isWord(left) && isWord(right)) {
      return Folding.isUnspaced(left) == Folding.isUnspaced(right) ? 0 : Engines.BROWSERS;
    } else if (isWord(left)) {
      return around(left, right, charAt(after + 1));
    }
    return isWord(right) ? around(charAt(before - 1), left, right) : Engines.BROWSERS;
  }

  /** The engines that break on either side of a mark between two characters. */
  private static int around(char before, char mark, char after) {
    if (Character.isLetter(before) && Character.isLetter(after)) {
      if ("'’‘·".indexOf(mark) >= 0) {
        return Engines.FIREFOX;
      }
      return ".:@".indexOf(mark) >= 0 ? Engines.CHROMIUM | Engines.FIREFOX : Engines.BROWSERS;
    } else if (Character.isDigit(before) && Character.isDigit(after)) {
      return "'’‘.,;".indexOf(mark) >= 0 ? Engines.FIREFOX : Engines.BROWSERS;
    }
    return Engines.BROWSERS;
  }

  /** Folding can change a character's class, as from ™ to letters, so the original counts. */
  private char charAt(int index) {
    if (index < 0 || index >= text.length() || page.isGap(index)) {
      return ' ';
    } else if (!page.isFromBeyondAscii(index)) {
      return text.charAt(index);
    }
    int original = page.original(index);
    return Character.isBmpCodePoint(original) ? (char) original : Character.highSurrogate(original);
  }

  private static boolean isWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || Folding.isMark(c);
  }

  /** The rules here cover Latin, Greek, Cyrillic and general punctuation, without loading ICU. */
  private static boolean isBeyondRules(char c) {
    return c >= FIRST_BEYOND_RULES && !(c >= '\u1e00' && c < '\u2600');
  }
}
