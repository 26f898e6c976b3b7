package dev.pullquote.selectors.fragment;

/**
 * Word boundaries (UAX 29) in a {@link SearchText}.
 *
 * <p>Chromium departs from the specification: it also breaks at a full stop or colon between
 * letters. Those places are {@link Answer#DISPUTED}.
 */
final class WordBreaks {
  enum Answer {
    NO,
    DISPUTED,
    YES
  }

  private static final char FIRST_BEYOND_RULES = '\u0590';

  private final SearchText page;
  private final String text;
  private final DictionaryBreaks dictionary;

  WordBreaks(SearchText page) {
    this.page = page;
    text = page.text();
    dictionary = page.dictionary();
  }

  /** Whether Chromium breaks here. */
  boolean possible(int index) {
    return at(index) != Answer.NO;
  }

  /** Whether every browser does. */
  boolean certain(int index) {
    return at(index) == Answer.YES;
  }

  private Answer at(int index) {
    if (index <= 0 || index >= text.length() || page.isGap(index) || page.isGap(index - 1)) {
      return Answer.YES;
    } else if (!page.isBetweenCharacters(index)) {
      return Answer.NO;
    }
    return page.followsZeroWidthSpace(index) ? Answer.YES : byText(index);
  }

  private Answer byText(int index) {
    char before = charAt(index - 1);
    char after = charAt(index);
    if (isBeyondRules(before) || isBeyondRules(after)) {

      return dictionary.breaksAt(index) ? Answer.YES : Answer.NO;
    } else if (isWord(before) && isWord(after)) {
      return Answer.NO;
    } else if (isWord(before)) {
      return around(before, after, charAt(index + 1));
    }
    return isWord(after) ? around(charAt(index - 2), before, after) : Answer.YES;
  }

  /** Whether there are breaks on either side of a mark between two characters. */
  private static Answer around(char before, char mark, char after) {
    if (Character.isLetter(before) && Character.isLetter(after)) {
      return "'’‘·".indexOf(mark) >= 0
          ? Answer.NO
          : mark == '.' || mark == ':' || mark == '@' ? Answer.DISPUTED : Answer.YES;
    } else if (Character.isDigit(before) && Character.isDigit(after)) {
      return "'’‘.,;".indexOf(mark) >= 0 ? Answer.NO : Answer.YES;
    }
    return Answer.YES;
  }

  /** Folding can change a character's class, as from ™ to letters, so the original counts. */
  private char charAt(int index) {
    if (index < 0 || index >= text.length() || page.isGap(index)) {
      return ' ';
    }
    int original = page.original(index);
    return original < 0x80 || page.isInLabel(index)
        ? text.charAt(index)
        : Character.isBmpCodePoint(original) ? (char) original : Character.highSurrogate(original);
  }

  private static boolean isWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** The rules here cover Latin, Greek, Cyrillic and general punctuation, without loading ICU. */
  private static boolean isBeyondRules(char c) {
    return c >= FIRST_BEYOND_RULES && !(c >= '\u1e00' && c < '\u2600');
  }
}
