package dev.pullquote.selectors.quote.internal.typed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.text.Folding;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The words that bear on the sense of a quote. They name a difference's kind or make it worse, and
 * no word is excused by being missing here. All are folded.
 */
final class Lexicon {
  /** In English, then in other languages of Europe, then of Asia. */
  private static final Set<String> NEGATIONS =
      words(
          "not no never none nor neither nothing nobody nowhere cannot without non hardly scarcely barely seldom rarely unless except dont doesnt didnt isnt arent wasnt werent cant wont"
              + " nicht kein keine keinen keiner keinem keines nie niemals nichts niemand ohne weder ne pas jamais aucun aucune rien sans ni nunca nada nadie ningún ninguna ninguno sin tampoco não nem nenhum nenhuma sem mai senza nessun nessuno niente niet geen nooit zonder"
              + " inte ej ikke ingen aldrig aldri ei nem nu nigdy bez není nikdy değil değildir yok δεν μην όχι χωρίς не нет ни ні никогда без"
              + " לא אין בלי لا لم لن ليس غير नहीं न मत không chưa tidak bukan tak 안 못 않다 않고 않은 않는 없다 없는 없이 不 没 沒 無 无 非 未 否 勿 别");

  /** Words that limit a claim. */
  private static final Set<String> QUALIFIERS =
      words(
          "only almost nearly approximately roughly least most less more few some all every always often sometimes usually may might could should must if allegedly reportedly apparently possibly probably perhaps unlikely likely former until against");

  /** These do so before a number. */
  private static final Set<String> BOUNDS = words("about around over under above below up");

  private static final Set<String> NUMBERS =
      words(
          "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion trillion hundreds thousands millions billions half quarter third twice double dozen minus % ‰ + < > = ± × ≤ ≥ ≠ ° 一 二 三 四 五 六 七 八 九 十 百 千 万 亿");

  /** After a number, these are part of it. */
  private static final Pattern MAGNITUDE =
      Pattern.compile("hundred|thousand|(?:m|b|tr)ill?i?[oa]r?[nd].{0,2}|%|[百千万亿]");

  /** Japanese and Thai write a negation in several of what are words here. */
  private static final Pattern SPELLED_NEGATION = Pattern.compile("ない|なか|なく|ません|ไม่");

  private static final Set<String> NEGATING_PREFIXES =
      words("un in im il ir non dis a anti mis de");
  private static final Map<String, String> ALIASES = aliases();

  private Lexicon() {}

  /** What a folded word is compared as. */
  static String keyOf(String folded) {
    if (folded.length() == 1 && folded.charAt(0) >= 0x4e00 && folded.charAt(0) <= 0x9fff) {
      return Chinese.SIMPLIFIED.getOrDefault(folded, folded);
    }
    // To whoever types without accents, a dotless i and a nukta are accents too.
    return ALIASES.getOrDefault(folded, folded.replace('ı', 'i').replace("\u093c", ""));
  }

  static boolean isNegation(String key) {
    return NEGATIONS.contains(key) || key.endsWith("n't");
  }

  /** Whether one word is the other with a prefix that turns it round. */
  static boolean areOpposites(String one, String other) {
    String longer = one.length() > other.length() ? one : other;
    String shorter = one.length() > other.length() ? other : one;
    return longer.endsWith(shorter)
        && NEGATING_PREFIXES.contains(longer.substring(0, longer.length() - shorter.length()));
  }

  /** A number in digits or words, or a sign that goes with one. */
  static boolean isNumber(String key) {
    return NUMBERS.contains(key)
        || key.chars()
            .anyMatch(
                c -> Character.isDigit(c) || Character.getType(c) == Character.CURRENCY_SYMBOL);
  }

  static boolean isQualifier(String key) {
    return QUALIFIERS.contains(key);
  }

  static boolean isBound(String key) {
    return BOUNDS.contains(key);
  }

  static boolean isMagnitude(String key) {
    return MAGNITUDE.matcher(key).matches();
  }

  /** Where in some unspaced text a negation starts, or -1. */
  static int negationIn(String text) {
    var found = SPELLED_NEGATION.matcher(text);
    return found.find() ? found.start() : -1;
  }

  /**
   * Whether one side of a hyphen means something else without the other: "non-toxic",
   * "twenty-five", "sugar-free".
   */
  static boolean bindsWithHyphen(String before, String after) {
    return NEGATING_PREFIXES.contains(before)
        || before.equals("ex")
        || after.equals("free")
        || (NUMBERS.contains(before) && NUMBERS.contains(after));
  }

  private static Set<String> words(String list) {
    return Set.copyOf(List.of(Folding.fold(list).split(" ", -1)));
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
      try (InputStream in =
          requireNonNull(
              Lexicon.class.getResourceAsStream("/dev/pullquote/selectors/quote/simplified.txt"))) {
        String pairs = new String(in.readAllBytes(), UTF_8).replaceAll("(?m)^#.*|\n", "");
        Map<String, String> simplified = new HashMap<>();
        for (int i = 0; i < pairs.length(); i += 2) {
          simplified.put(pairs.substring(i, i + 1), pairs.substring(i + 1, i + 2));
        }
        return simplified;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
