package dev.pullquote.selectors.quote.internal.typed;

import java.util.Arrays;

/** Tells a slip of the fingers from another word, as far as letters can. */
final class Spelling {
  /** Below this length one changed letter usually makes another word, as from "fall" to "fail". */
  static final int SAFE_LENGTH = 7;

  private Spelling() {}

  /** Whether two keys are near enough to be lined up with each other. */
  static boolean isNear(String typed, String source) {
    int allowed = Math.min(typed.length(), source.length()) < 3 ? 0 : source.length() < 8 ? 1 : 2;
    return Math.abs(typed.length() - source.length()) <= allowed
        && !Lexicon.isNumber(typed)
        && !Lexicon.isNumber(source)
        && distance(typed, source, allowed) <= allowed;
  }

  /** Whether it is safe to take one key for a misspelling of another. */
  static boolean isSlip(String typed, String source) {
    if (!isNear(typed, source)
        || Lexicon.areOpposites(typed, source)
        || Lexicon.isNegation(typed) != Lexicon.isNegation(source)) {
      return false;
    }
    boolean oneEdit = distance(typed, source, 1) <= 1;
    return sounded(typed).equals(sounded(source))
        || (oneEdit
            && typed.charAt(0) == source.charAt(0)
            && (source.length() >= SAFE_LENGTH || sorted(typed).equals(sorted(source))));
  }

  /** Without what English spells in two ways, and without doubled letters. */
  private static String sounded(String word) {
    return word.replace('z', 's')
        .replaceAll("(?<=...)our", "or")
        .replaceAll("(?<=...)re$", "er")
        .replaceAll("(.)\\1", "$1");
  }

  private static String sorted(String word) {
    char[] letters = word.toCharArray();
    Arrays.sort(letters);
    return new String(letters);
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
