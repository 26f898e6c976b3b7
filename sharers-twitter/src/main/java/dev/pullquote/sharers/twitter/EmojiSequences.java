package dev.pullquote.sharers.twitter;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Recognises the kinds of emoji sequence that X is sure to count as one emoji. Any other is counted
 * by its parts, which can only shorten a quote more than needed.
 */
final class EmojiSequences {
  private static final String TONE = "[🏻-🏿]";
  private static final String ADULT = "[👨👩]";

  /** Hands, faces and people that take a skin tone. */
  private static final String TONED =
      "[\\u270A-\\u270D👂👃👆-👐👦-👩👮👰-👸💪🙅-🙇🙋-🙏🤘-🤜🤞🤦🤷]";

  /** People who take a gender sign. */
  private static final String GENDERED = "[🏃🏄🏊👮👱👳👷💁💂💆💇🙅-🙇🙋🙍🙎🚴-🚶🤦🤷]";

  /** What a man or a woman is joined with to show an occupation. */
  private static final String TOOL = "[🌾🍳🎓🎤🎨🏫🏭💻💼🔧🔬🚀🚒]";

  private static final String CHILDREN = "(?:👦(?:\\u200D👦)?|👧(?:\\u200D[👦👧])?)";

  private static final int REGIONAL_A = 0x1f1e6;

  private static final String SEQUENCES =
      String.join(
          "|",
          flags(),
          "[#*0-9]\\uFE0F?\\u20E3",
          "[\\u2600-\\u2604\\u260E\\u2639\\u263A\\u2660\\u2663\\u2665\\u2666\\u26A0\\u2708\\u2709\\u270C\\u270F\\u2714\\u2744\\u2764\\u27A1]\\uFE0F",
          GENDERED + TONE + "?\\u200D[\\u2640\\u2642]\\uFE0F",
          ADULT + TONE + "?\\u200D" + TOOL,
          TONED + TONE,
          "(?:👨\\u200D" + ADULT + "|👩\\u200D👩|" + ADULT + ")\\u200D" + CHILDREN,
          "🏳\\uFE0F\\u200D🌈");

  /** Spares each letter and space a try of every alternative. */
  private static final String MAY_START = "(?![ :-\\u25FF])";

  /** In the syntax that Java and JavaScript share. */
  static final String REGEX = MAY_START + "(?:" + SEQUENCES + ")";

  private EmojiSequences() {}

  /** Each first letter of a country's code, with the second letters that it takes. */
  private static String flags() {
    Map<String, String> seconds = new TreeMap<>();
    for (String code : new TreeSet<>(List.of(Locale.getISOCountries()))) {
      seconds.merge(regional(code.charAt(0)), regional(code.charAt(1)), String::concat);
    }
    return seconds.entrySet().stream()
        .map(first -> first.getKey() + "[" + first.getValue() + "]")
        .collect(Collectors.joining("|"));
  }

  private static String regional(char letter) {
    return Character.toString(REGIONAL_A + letter - 'A');
  }
}
