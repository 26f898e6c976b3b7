package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates {@code @media} for a desktop screen of 1280 by 800 pixels, and {@code @supports}. */
public final class Conditions {
  private static final int MAX_DEPTH = 16;
  private static final Map<String, Double> MEASURES =
      Map.of(
          "width",
          1280.0,
          "height",
          800.0,
          "aspect-ratio",
          1.6,
          "resolution",
          1.0,
          "pixel-ratio",
          1.0,
          "color",
          8.0,
          "monochrome",
          0.0);
  private static final Map<String, String> TRAITS =
      Map.of(
          "orientation",
          "landscape",
          "hover",
          "hover",
          "any-hover",
          "hover",
          "pointer",
          "fine",
          "any-pointer",
          "fine",
          "prefers-color-scheme",
          "light",
          "prefers-reduced-motion",
          "no-preference",
          "scripting",
          "enabled",
          "forced-colors",
          "none",
          "display-mode",
          "browser");
  private static final Pattern COMPARISON = Pattern.compile("[<>]=?|=");
  private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.]*[1-9][\\d.]*");
  private static final Set<String> NOT_TYPES = Set.of("not", "only", "and", "or", "layer");

  /** In order of truth (Media Queries 4, section 3). What is not true in the end is false. */
  private enum Truth {
    /** The text is no condition at all. */
    INVALID,
    FALSE,
    UNKNOWN,
    TRUE;

    static Truth of(boolean value) {
      return value ? TRUE : FALSE;
    }

    Truth not() {
      return switch (this) {
        case TRUE -> FALSE;
        case FALSE -> TRUE;
        default -> this;
      };
    }

    Truth and(Truth other) {
      return compareTo(other) < 0 ? this : other;
    }

    Truth or(Truth other) {
      return not().and(other.not()).not();
    }
  }

  private Conditions() {}

  /** Whether any query of a list holds. */
  public static boolean media(String queries) {
    return queries.isBlank()
        || CssText.split(queries.toLowerCase(Locale.ROOT)).stream()
            .anyMatch(query -> query(terms(query)) == Truth.TRUE);
  }

  static boolean supports(String condition) {
    return condition(terms(condition.toLowerCase(Locale.ROOT)), Conditions::isSupported, 0)
        == Truth.TRUE;
  }

  /** Whether what follows an import's address and layer holds. */
  static boolean ofImport(String conditions) {
    int open = "supports".length();
    if (!conditions.toLowerCase(Locale.ROOT).startsWith("supports(")) {
      return media(conditions);
    }
    int end = CssText.afterBracket(conditions, open);
    return supports(conditions.substring(open, end)) && media(conditions.substring(end));
  }

  private static Truth query(List<String> terms) {
    int type =
        !terms.isEmpty() && (terms.get(0).equals("not") || terms.get(0).equals("only")) ? 1 : 0;
    if (type >= terms.size() || terms.get(type).endsWith(")")) {
      return condition(terms, Conditions::feature, 0);
    }
    String name = terms.get(type);
    List<String> rest = terms.subList(type + 1, terms.size());
    if (NOT_TYPES.contains(name)
        || CssText.endOfName(name, 0) < name.length()
        || (!rest.isEmpty() && (!rest.get(0).equals("and") || rest.contains("or")))) {
      return Truth.INVALID;
    }
    Truth truth =
        Truth.of(name.equals("screen") || name.equals("all"))
            .and(
                rest.isEmpty()
                    ? Truth.TRUE
                    : condition(rest.subList(1, rest.size()), Conditions::feature, 0));
    return terms.get(0).equals("not") ? truth.not() : truth;
  }

  /** One test after "not", or several joined by "and" alone or by "or" alone. */
  private static Truth condition(List<String> terms, Function<String, Truth> test, int depth) {
    if (terms.size() == 2 && terms.get(0).equals("not")) {
      return group(terms.get(1), test, depth).not();
    } else if (terms.size() % 2 == 0) {
      return Truth.INVALID;
    }
    Truth truth = group(terms.get(0), test, depth);
    for (int i = 1; i < terms.size(); i += 2) {
      Truth next =
          terms.get(i).equals(terms.get(1)) ? group(terms.get(i + 1), test, depth) : Truth.INVALID;
      truth =
          switch (terms.get(i)) {
            case "and" -> truth.and(next);
            case "or" -> truth.or(next);
            default -> Truth.INVALID;
          };
    }
    return truth;
  }

  private static Truth group(String term, Function<String, Truth> test, int depth) {
    int open = term.indexOf('(');
    if (open < 0 || !term.endsWith(")") || CssText.endOfName(term, 0) < open || depth > MAX_DEPTH) {
      return Truth.INVALID;
    } else if (open > 0) {
      return test.apply(term);
    }
    String inner = term.substring(1, term.length() - 1).strip();
    Truth nested = condition(terms(inner), test, depth + 1);
    return nested == Truth.INVALID ? test.apply(inner) : nested;
  }

  /** Words, and brackets with the name before them. */
  private static List<String> terms(String condition) {
    List<String> terms = new ArrayList<>();
    for (int at = CssText.skipBlank(condition, 0); at < condition.length(); ) {
      int end = CssText.endOfName(condition, at);
      end =
          condition.startsWith("(", end)
              ? CssText.afterBracket(condition, end)
              : Math.max(end, at + 1);
      terms.add(condition.substring(at, end));
      at = CssText.skipBlank(condition, end);
    }
    return terms;
  }

  /** Takes a current browser to support whatever is well formed and not another vendor's. */
  private static Truth isSupported(String test) {
    if (test.startsWith("selector(") && test.endsWith(")")) {
      return Truth.of(
          SelectorParser.parseOrDrop(
                      test.substring("selector(".length(), test.length() - 1), Limits.defaults())
                  .size()
              == 1);
    } else if (test.startsWith("display") || test.startsWith("position")) {
      return Truth.of(!Declaration.parseAll(test).isEmpty());
    }
    return Truth.of(
        (test.contains(":") || test.startsWith("font-"))
            && Stream.of("-moz-", "-ms-", "-webkit-touch").noneMatch(test::contains));
  }

  private static Truth feature(String feature) {
    String plain = feature.replace("-webkit-", "").replace("device-", "");
    int colon = plain.indexOf(':');
    if (colon < 0) {
      return range(plain);
    }
    String name = plain.substring(0, colon).strip();
    String value = plain.substring(colon + 1).strip();
    if (name.startsWith("min-") || name.startsWith("max-")) {
      return compare(name.substring(4), name.startsWith("min-") ? ">=" : "<=", value);
    } else if (name.startsWith("prefers-") && !TRAITS.containsKey(name)) {
      return Truth.of(value.equals("no-preference"));
    }
    if (TRAITS.containsKey(name)) {
      return Truth.of(value.equals(TRAITS.get(name)));
    }
    return compare(name, "=", value);
  }

  /** A feature alone, or compared as in {@code 400px < width <= 700px}. */
  private static Truth range(String feature) {
    List<String> signs = COMPARISON.matcher(feature).results().map(MatchResult::group).toList();
    if (signs.isEmpty()) {
      String trait = TRAITS.get(feature);
      if (trait == null) {
        return compare(feature, ">", "0");
      }
      return Truth.of(!trait.equals("none") && !trait.equals("no-preference"));
    }
    String[] sides = COMPARISON.split(feature, -1);
    return IntStream.range(0, signs.size())
        .mapToObj(i -> compare(sides[i].strip(), signs.get(i), sides[i + 1].strip()))
        .reduce(Truth.TRUE, Truth::and);
  }

  /** One side is a measure of the screen. A length other than 0 needs its unit. */
  private static Truth compare(String left, String sign, String right) {
    String name = MEASURES.containsKey(left) ? left : right;
    String value = MEASURES.containsKey(left) ? right : left;
    boolean lacksUnit =
        (name.equals("width") || name.equals("height")) && BARE_NUMBER.matcher(value).matches();
    double above = MEASURES.getOrDefault(name, Double.NaN) - Quantities.of(value);
    if (lacksUnit || Double.isNaN(above)) {
      return Truth.UNKNOWN;
    }
    double difference = MEASURES.containsKey(left) ? above : -above;
    return Truth.of(
        (sign.contains("=") && difference == 0)
            || (sign.contains("<") && difference < 0)
            || (sign.contains(">") && difference > 0));
  }
}
