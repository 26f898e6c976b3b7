package dev.pullquote.selectors.quote.internal.typed.locating;

import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;

/** Tells which words are spelled nearly alike. */
public final class NearWords {
  private NearWords() {}

  /** Whether two keys are near enough to be lined up with each other. */
  public static boolean areNear(String typed, String source) {
    int slips = source.length() < 8 ? 1 : 2;
    int allowed = Math.min(typed.length(), source.length()) < 3 ? 0 : slips;
    return Math.abs(typed.length() - source.length()) <= allowed
        && typed.endsWith("n't") == source.endsWith("n't")
        && !Lexicon.isNumber(typed)
        && !Lexicon.isNumber(source)
        && distance(typed, source, allowed) <= allowed;
  }

  /** The edits, a swap of neighbours being one; or anything above the bound if it takes more. */
  public static int distance(String one, String other, int bound) {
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
