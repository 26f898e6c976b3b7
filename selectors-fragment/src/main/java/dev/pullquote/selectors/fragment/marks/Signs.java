package dev.pullquote.selectors.fragment.marks;

import dev.pullquote.text.words.Words;
import java.util.regex.Pattern;

/**
 * The signs in a passage, which are no words but change its sense. The manual's page on stored
 * formats defines them.
 */
final class Signs {
  private static final String SIGNS = "-.,/:+±<>≤≥=≠≈~%‰°#&×÷¬$¢£¤¥€₹₽₩₪₫₴₺₿฿₦₱";

  /**
   * The first so many are punctuation, unless they stand in a number or, for the minus, before one.
   */
  private static final int PUNCTUATION = 5;

  /**
   * A prime above the number of signs, so that no one sign can be added, dropped or changed
   * unnoticed.
   */
  static final int MODULUS = 61;

  private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2013\\u2212]");
  private static final Pattern MINUS = Pattern.compile("[^-]-[^- ]?\\z");

  private Signs() {}

  /** A check of the signs among some words, and of those beside a number at either end. */
  static int of(Words words, int first, int last) {
    int from = isNumber(words, first) ? first : first + 1;
    int to = isNumber(words, last - 1) ? last : last - 1;
    long check = 0;
    for (int index = from; index <= to; index++) {
      check += (1 + Math.floorMod(index - first, MODULUS - 1)) * valueBefore(words, index);
    }
    return (int) (check % MODULUS);
  }

  /** Of what stands before a word, or after the last. */
  private static long valueBefore(Words words, int index) {
    int start = words.endOf(index - 1);
    int end = words.startOf(index);
    if (end == start + 1 && words.text().charAt(start) == ' ') {
      return 0;
    }
    String gap = DASH.matcher(words.text().substring(start, end).replace("\0", "")).replaceAll("-");
    if (gap.length() == 1 && isNumber(words, index - 1) && isNumber(words, index)) {
      return valueOf(gap.charAt(0));
    }
    boolean isNegative =
        isNumber(words, index) && MINUS.matcher(index > 0 ? gap : " " + gap).find();
    long others =
        gap.chars().map(Signs::valueOf).filter(value -> value > PUNCTUATION).asLongStream().sum();
    return isNegative ? others + valueOf('-') : others;
  }

  private static int valueOf(int character) {
    return SIGNS.indexOf(character) + 1;
  }

  private static boolean isNumber(Words words, int index) {
    if (index < 0 || index >= words.size()) {
      return false;
    }
    char first = words.text().charAt(words.startOf(index));
    return first >= '0' && first <= '9';
  }
}
