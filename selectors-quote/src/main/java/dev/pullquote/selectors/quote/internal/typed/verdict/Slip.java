package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.locating.NearWords;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A word is misspelt, in the quote or in the source, and is unlikely to be another word. */
final class Slip implements Allowance {
  /** Below this length one changed letter usually makes another word, as from "fall" to "fail". */
  private static final int SAFE_LENGTH = 7;

  private static final int UNMISTAKABLE = 11;

  /** A shorter string that is no English word may be an abbreviation. */
  private static final int SHORTEST_ENGLISH = 4;

  /** In these, a letter inside a word may be a whole suffix, even a negation. */
  private static final Pattern AGGLUTINATING =
      Pattern.compile("(?:tr|az|kk|ky|uz|tk|fi|et|hu|eu|sw)\\b");

  /** In other scripts one sign says too much. */
  private static final Pattern ALPHABETIC =
      Pattern.compile("[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]++");

  /**
   * Russian spellings that sound the same and are no other word, each with the one that it is
   * compared as.
   */
  private static final List<List<String>> BY_EAR =
      List.of(
          List.of("ться$", "тся"),
          List.of("(?<=[жчшщ])о(?=.)", "е"),
          List.of("^з(?=[бвгдж])", "с"),
          List.of("(?<=.)ф(?=[кпстш])", "в"),
          List.of("чн", "шн"),
          List.of("(?<=[рсз])[дт](?=[цн])", ""));

  @Override
  public boolean covers(Change change) {
    if (!change.isWordForWord() || change.texts.isName(change.dropped.get(0))) {
      return false;
    }
    String typed = change.addedKeys().get(0);
    String source = change.droppedKeys().get(0);
    // A word that the page has elsewhere is a real one, and no slip.
    boolean isOnPage = change.texts.source().idOf(typed) >= 0;
    if (NearWords.distance(typed, source, 1) != 1
        || !ALPHABETIC.matcher(typed + source).matches()) {
      return false;
    }
    if (change.texts.isEnglish() && English.isWord(typed)) {
      // The slip may be the source's own, which the quote corrects.
      return !English.isWord(source) && isSafe(typed, source, "en");
    }
    boolean isCapitalised = change.texts.source().is(change.dropped.get(0), Tokens.CAPITALISED);
    boolean isNoWord =
        change.texts.isEnglish()
            && !isCapitalised
            && typed.length() >= SHORTEST_ENGLISH
            && English.isWord(source);
    return !isOnPage
        && (isNoWord
            || byEar(typed).equals(byEar(source))
            || isSafe(typed, source, change.texts.page().language()));
  }

  private static String byEar(String word) {
    String spelled = word;
    for (List<String> rule : BY_EAR) {
      spelled = spelled.replaceAll(rule.get(0), rule.get(1));
    }
    return spelled;
  }

  /**
   * For words one edit apart, by their letters alone. The first letter and the ending must stay,
   * since those are what words change; and consonants tell words apart, so only a very long word
   * may have one exchanged.
   */
  private static boolean isSafe(String typed, String source, String language) {
    boolean agglutinates = AGGLUTINATING.matcher(language).lookingAt();
    String longer = typed.length() > source.length() ? typed : source;
    String shorter = typed.length() > source.length() ? source : typed;
    int at = Arrays.mismatch(longer.toCharArray(), shorter.toCharArray());
    if (at < 1 || at >= shorter.length() - 1 || longer.length() < SAFE_LENGTH - 1) {
      return false;
    }
    boolean isLong = longer.length() >= SAFE_LENGTH;
    // Few words are this long and one letter apart in their second half.
    boolean isUnmistakable = longer.length() >= UNMISTAKABLE && at > 3;
    boolean areVowels = isVowel(longer.charAt(at)) && isVowel(shorter.charAt(at));
    if (longer.length() > shorter.length()) {
      boolean isDoubled = longer.charAt(at) == longer.charAt(at - 1);
      boolean isInStem = isLong && at > 1 && at < shorter.length() - 2;
      return isDoubled
          || (!agglutinates && (isInStem || (isUnmistakable && isVowel(longer.charAt(at)))));
    }
    boolean isSwap = longer.charAt(at + 1) != shorter.charAt(at + 1);
    if (isSwap) {
      return isLong || areVowels;
    }
    boolean isLateVowel = areVowels && isLong && (at > 2 || longer.length() > UNMISTAKABLE);
    return at < longer.length() - 2 && !agglutinates && (isUnmistakable || isLateVowel);
  }

  private static boolean isVowel(char c) {
    return "aeiouyаеиоуыэюяαεηιουω".indexOf(c) >= 0;
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.SPELLING);
  }
}
