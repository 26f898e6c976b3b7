package dev.pullquote.sharers.twitter;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Recognises the kinds of emoji sequence that X is sure to count as one emoji. Any other is counted
 * by its parts, which can only shorten a quote more than needed.
 */
final class EmojiSequences {
  private static final String TONE = "[\\x{1F3FB}-\\x{1F3FF}]";
  private static final String ADULT = "[\\x{1F468}\\x{1F469}]";

  /** Hands, faces and people that take a skin tone. */
  private static final String TONED =
      "[\\x{270A}-\\x{270D}\\x{1F442}\\x{1F443}\\x{1F446}-\\x{1F450}\\x{1F466}-\\x{1F469}\\x{1F46E}\\x{1F470}-\\x{1F478}\\x{1F4AA}\\x{1F645}-\\x{1F647}\\x{1F64B}-\\x{1F64F}\\x{1F918}-\\x{1F91C}\\x{1F91E}\\x{1F926}\\x{1F937}]";

  /** People who take a gender sign. */
  private static final String GENDERED =
      "[\\x{1F3C3}\\x{1F3C4}\\x{1F3CA}\\x{1F46E}\\x{1F471}\\x{1F473}\\x{1F477}\\x{1F481}\\x{1F482}\\x{1F486}\\x{1F487}\\x{1F645}-\\x{1F647}\\x{1F64B}\\x{1F64D}\\x{1F64E}\\x{1F6B4}-\\x{1F6B6}\\x{1F926}\\x{1F937}]";

  /** What a man or a woman is joined with to show an occupation. */
  private static final String TOOL =
      "[\\x{1F33E}\\x{1F373}\\x{1F393}\\x{1F3A4}\\x{1F3A8}\\x{1F3EB}\\x{1F3ED}\\x{1F4BB}\\x{1F4BC}\\x{1F527}\\x{1F52C}\\x{1F680}\\x{1F692}]";

  private static final String CHILDREN =
      "(?:\\x{1F466}(?:\\u200D\\x{1F466})?|\\x{1F467}(?:\\u200D[\\x{1F466}\\x{1F467}])?)";

  private static final Pattern SEQUENCE =
      Pattern.compile(
          String.join(
              "|",
              "[#*0-9]\\uFE0F?\\u20E3",
              "[\\u2600-\\u2604\\u260E\\u2639\\u263A\\u2660\\u2663\\u2665\\u2666\\u26A0\\u2708\\u2709\\u270C\\u270F\\u2714\\u2744\\u2764\\u27A1]\\uFE0F",
              TONED + TONE,
              GENDERED + TONE + "?\\u200D[\\u2640\\u2642]\\uFE0F",
              ADULT + TONE + "?\\u200D" + TOOL,
              "(?:\\x{1F468}\\u200D"
                  + ADULT
                  + "|\\x{1F469}\\u200D\\x{1F469}|"
                  + ADULT
                  + ")\\u200D"
                  + CHILDREN,
              "\\x{1F3F3}\\uFE0F\\u200D\\x{1F308}"));

  private static final int REGIONAL_A = 0x1f1e6;
  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());

  private EmojiSequences() {}

  static boolean isOne(String grapheme) {
    return isFlag(grapheme) || SEQUENCE.matcher(grapheme).matches();
  }

  private static boolean isFlag(String grapheme) {
    int[] letters = grapheme.codePoints().map(c -> c - REGIONAL_A + 'A').toArray();
    return IntStream.of(letters).allMatch(c -> c >= 'A' && c <= 'Z')
        && COUNTRIES.contains(new String(letters, 0, letters.length));
  }
}
