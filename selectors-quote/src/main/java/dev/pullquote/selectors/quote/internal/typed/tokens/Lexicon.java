package dev.pullquote.selectors.quote.internal.typed.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What a token's key is, and what kind of word. All words are folded. */
public final class Lexicon {
  private static final Set<String> SIGNS =
      Set.of("%", "‰", "+", "<", ">", "=", "±", "×", "≤", "≥", "≠", "°");

  /** After a number, these are part of it. */
  private static final Pattern MAGNITUDE =
      Pattern.compile("hundred|thousand|(?:m|b|tr)ill?i?[oa]r?[nd].{0,2}|%|[百千万亿]");

  /** Japanese and Thai write a negation in several of what are words here. */
  private static final Pattern SPELLED_NEGATION = Pattern.compile("ない|なか|なく|ません|ไม่");

  private static final Map<String, String> ALIASES = aliases();

  private Lexicon() {}

  /** What a folded word is compared as. */
  public static String keyOf(String folded) {
    if (folded.length() == 1 && folded.charAt(0) >= 0x4e00 && folded.charAt(0) <= 0x9fff) {
      return Chinese.SIMPLIFIED.getOrDefault(folded, folded);
    }
    // To whoever types without accents, a dotless i and a nukta are accents too.
    return ALIASES.getOrDefault(folded, folded.replace('ı', 'i').replace("\u093c", ""));
  }

  public static boolean isNegation(String key) {
    return WordList.NEGATIONS.has(key) || key.endsWith("n't");
  }

  /** Whether one word is the other with a prefix that turns it round. */
  public static boolean areOpposites(String one, String other) {
    String longer = one.length() > other.length() ? one : other;
    String shorter = one.length() > other.length() ? other : one;
    return longer.endsWith(shorter)
        && WordList.PREFIXES.has(longer.substring(0, longer.length() - shorter.length()));
  }

  /** A number in digits or words, or a sign that goes with one. */
  public static boolean isNumber(String key) {
    return WordList.NUMBERS.has(key)
        || SIGNS.contains(key)
        || key.chars()
            .anyMatch(
                c -> Character.isDigit(c) || Character.getType(c) == Character.CURRENCY_SYMBOL);
  }

  public static boolean isMagnitude(String key) {
    return MAGNITUDE.matcher(key).matches();
  }

  /** Where in some unspaced text a negation starts, or -1. */
  public static int negationIn(String text) {
    var found = SPELLED_NEGATION.matcher(text);
    return found.find() ? found.start() : -1;
  }

  /**
   * Whether one side of a hyphen means something else without the other: "non-toxic",
   * "twenty-five", "sugar-free".
   */
  public static boolean bindsWithHyphen(String before, String after) {
    return WordList.PREFIXES.has(before)
        || before.equals("ex")
        || after.equals("free")
        || (WordList.NUMBERS.has(before) && WordList.NUMBERS.has(after));
  }

  static String resource(String name) {
    try (InputStream in =
        requireNonNull(
            Lexicon.class.getResourceAsStream("/dev/pullquote/selectors/quote/" + name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> aliases() {
    Map<String, String> aliases = new HashMap<>(Map.of("&", "and", "percent", "%"));
    String[] names =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega"
            .split(" ", -1);
    for (int i = 0; i < names.length; i++) {
      aliases.put(Character.toString('α' + i), names[i]);
    }
    return aliases;
  }

  /** Loaded only when a text has Han characters. */
  private static final class Chinese {
    static final Map<String, String> SIMPLIFIED = load();

    private static Map<String, String> load() {
      String pairs = resource("simplified.txt").replaceAll("(?m)^#.*|\n", "");
      Map<String, String> simplified = new HashMap<>();
      for (int i = 0; i < pairs.length(); i += 2) {
        simplified.put(pairs.substring(i, i + 1), pairs.substring(i + 1, i + 2));
      }
      return simplified;
    }
  }
}
