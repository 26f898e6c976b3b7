package dev.pullquote.selectors.quote.internal.typed;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a slip of the fingers from another word, as far as letters can. */
final class Spelling {
  /** Below this length one changed letter usually makes another word, as from "fall" to "fail". */
  static final int SAFE_LENGTH = 7;

  private static final int UNMISTAKABLE = 11;

  /** In these, a letter inside a word may be a whole suffix, even a negation. */
  private static final Pattern AGGLUTINATING =
      Pattern.compile("(?:tr|az|kk|ky|uz|tk|fi|et|hu|eu|sw)\\b");

  /** In other scripts one sign says too much. */
  private static final Pattern ALPHABETIC =
      Pattern.compile("[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]++");

  private static final List<List<String>> REGIONAL =
      List.of(
          List.of("(?<=...[iy])s(?=e[sdr]?$|ers$|ing$|ation|able$)", "z"),
          List.of("(?<=..[bdimnpvgl])our", "or"),
          List.of("(?<=..[tb])re(?=s?$)", "er"),
          List.of("(?<=...)ogue", "og"),
          List.of("(?<=def|off|lic|pret)ence", "ense"),
          List.of("(?<=...[eao])ll(?=ed$|ing$|ers?$|ous$|ors?$)", "l"),
          List.of("(?<=gram)me", ""),
          List.of("(?<=to|for|back|up|down|after|on)wards$", "ward"),
          List.of("^grey", "gray"),
          List.of("(?<=judg|acknowledg)ement", "ment"));

  private static final List<List<String>> CONTRACTIONS =
      List.of(
          List.of("can(?:'t|not)", "can ?not"),
          List.of("n't", " not"),
          List.of("%", "per cent"),
          List.of("'s\\b", "(?:is|has|us)"),
          List.of("'d\\b", "(?:had|would)"),
          List.of("'re\\b", "are"),
          List.of("'ve\\b", "have"),
          List.of("'ll\\b", "(?:will|shall)"),
          List.of("'m\\b", "am"));

  private Spelling() {}

  /** Whether two keys are near enough to be lined up with each other. */
  static boolean isNear(String typed, String source) {
    int allowed = Math.min(typed.length(), source.length()) < 3 ? 0 : source.length() < 8 ? 1 : 2;
    return Math.abs(typed.length() - source.length()) <= allowed
        && typed.endsWith("n't") == source.endsWith("n't")
        && !Lexicon.isNumber(typed)
        && !Lexicon.isNumber(source)
        && distance(typed, source, allowed) <= allowed;
  }

  /**
   * Whether one key is safely taken for a misspelling of another. The first letter and the ending
   * must stay, since those are what words change; and consonants tell words apart, so only a very
   * long word may have one exchanged.
   */
  static boolean isSlip(String typed, String source, String language) {
    boolean agglutinates = AGGLUTINATING.matcher(language).lookingAt();
    String longer = typed.length() > source.length() ? typed : source;
    String shorter = typed.length() > source.length() ? source : typed;
    int at = Arrays.mismatch(longer.toCharArray(), shorter.toCharArray());
    if (at < 1
        || at >= shorter.length() - 1
        || longer.length() < SAFE_LENGTH - 1
        || !ALPHABETIC.matcher(longer + shorter).matches()
        || distance(typed, source, 1) > 1) {
      return false;
    }
    boolean isLong = longer.length() >= SAFE_LENGTH;
    // Few words are this long and one letter apart in their second half.
    boolean isUnmistakable = longer.length() >= UNMISTAKABLE && at > 3 && at < shorter.length() - 1;
    boolean areVowels = isVowel(longer.charAt(at)) && isVowel(shorter.charAt(at));
    if (longer.length() > shorter.length()) {
      return longer.charAt(at) == longer.charAt(at - 1)
          || (!agglutinates
              && ((isLong && at > 1 && at < shorter.length() - 2)
                  || (isUnmistakable && isVowel(longer.charAt(at)))));
    } else if (longer.charAt(at + 1) != shorter.charAt(at + 1)) {
      return isLong || areVowels;
    }
    boolean isInner = at < longer.length() - 2;
    return isInner
        && !agglutinates
        && (isUnmistakable || (areVowels && isLong && (at > 2 || longer.length() > UNMISTAKABLE)));
  }

  /** Whether two words are one English word as it is spelled in two regions. */
  static boolean isRegional(String one, String other) {
    return american(one).equals(american(other));
  }

  /**
   * Whether two runs of English words are the same but for contractions. What follows an apostrophe
   * has it.
   */
  static boolean isContraction(String one, String other) {
    return Pattern.matches(spelledOut(one), other) || Pattern.matches(spelledOut(other), one);
  }

  /** A pattern for the full forms. */
  private static String spelledOut(String words) {
    String full = Pattern.quote(words.replace("won't", "will not").replace("shan't", "shall not"));
    for (List<String> form : CONTRACTIONS) {
      full = full.replaceAll(form.get(0), "\\\\E" + form.get(1) + "\\\\Q");
    }
    return full;
  }

  private static String american(String word) {
    String spelled = word;
    for (List<String> rule : REGIONAL) {
      spelled = spelled.replaceFirst(rule.get(0), rule.get(1));
    }
    return spelled;
  }

  private static boolean isVowel(char c) {
    return "aeiouyаеиоуыэюяαεηιουω".indexOf(c) >= 0;
  }

  /** The edits, a swap of neighbours being one; or anything above the bound if it takes more. */
  private static int distance(String one, String other, int bound) {
    int same = 0;
    while (same < one.length() && same < other.length() && one.charAt(same) == other.charAt(same)) {
      same++;
    }
    if (same == one.length() || same == other.length()) {
      return Math.abs(one.length() - other.length());
    } else if (bound == 0) {
      return 1;
    }
    String left = one.substring(same + 1);
    String right = other.substring(same + 1);
    int least =
        Math.min(
            distance(left, right, bound - 1),
            Math.min(
                distance(left, other.substring(same), bound - 1),
                distance(one.substring(same), right, bound - 1)));
    if (left.startsWith(other.substring(same, same + 1))
        && right.startsWith(one.substring(same, same + 1))) {
      least = Math.min(least, distance(left.substring(1), right.substring(1), bound - 1));
    }
    return 1 + least;
  }
}
