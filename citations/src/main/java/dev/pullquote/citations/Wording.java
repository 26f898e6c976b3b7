package dev.pullquote.citations;

import dev.pullquote.text.Folding;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What can be told of a quotation from its own words. */
final class Wording {
  private static final Pattern WORD =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]|[\\p{L}\\p{N}\\p{M}'’&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]]++");

  /** In a script without spaces, about so many characters are a word. */
  private static final double CHARACTERS_PER_WORD = 2.5;

  private Wording() {}

  /** Folded. Each character of a script without spaces is one. */
  static List<String> wordsOf(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> Folding.fold(word.group()))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  static double lengthOf(String quote) {
    return wordsOf(quote).stream()
        .mapToDouble(word -> Folding.isUnspaced(word.charAt(0)) ? 1 / CHARACTERS_PER_WORD : 1)
        .sum();
  }

  /**
   * Whether it is written as a name or a title: its first word has a capital, and so have all its
   * long ones.
   */
  static boolean isTitle(String quote) {
    List<String> words = WORD.matcher(quote).results().map(MatchResult::group).toList();
    if (words.isEmpty() || quote.equals(quote.toUpperCase(Locale.ROOT))) {
      return false;
    }
    long capitals = words.stream().filter(word -> !Character.isLowerCase(word.charAt(0))).count();
    return 2 * capitals > words.size()
        && words.stream()
            .noneMatch(word -> word.length() > 4 && Character.isLowerCase(word.charAt(0)));
  }
}
