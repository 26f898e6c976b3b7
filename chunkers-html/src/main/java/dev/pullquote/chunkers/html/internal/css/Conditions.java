package dev.pullquote.chunkers.html.internal.css;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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
  private static final Map<String, Double> UNITS =
      Map.of(
          "", 1.0, "px", 1.0, "em", 16.0, "rem", 16.0, "pt", 96 / 72.0, "in", 96.0, "cm", 96 / 2.54,
          "dppx", 1.0, "x", 1.0, "dpi", 1 / 96.0);
  private static final Pattern QUANTITY =
      Pattern.compile("(\\d*+\\.\\d++|\\d++)([a-z]*+)(?:\\s*+/\\s*+(\\d++))?");
  private static final Pattern COMPARISON = Pattern.compile("[<>]=?|=");

  private Conditions() {}

  public static boolean media(String queries) {
    if (queries.isBlank()) {
      return true;
    }
    for (String query : CssText.split(queries.toLowerCase(Locale.ROOT))) {
      if (holds(query, Conditions::feature, 0)) {
        return true;
      }
    }
    return false;
  }

  /** Takes a current browser to support whatever is not another vendor's. */
  static boolean supports(String condition) {
    return holds(
        condition.toLowerCase(Locale.ROOT),
        test ->
            !test.contains("-moz-") && !test.contains("-ms-") && !test.contains("-webkit-touch"),
        0);
  }

  /**
   * Evaluates media types and tests in parentheses, joined by "and" or "or", perhaps after "not".
   */
  private static boolean holds(String condition, Predicate<String> test, int depth) {
    boolean negated = false;
    boolean any = false;
    boolean all = true;
    boolean either = false;
    for (int at = CssText.skipBlank(condition, 0); at < condition.length(); ) {
      int end = endOfTerm(condition, at);
      String term = condition.substring(at, end);
      switch (term) {
        case "not" -> negated = true;
        case "or" -> either = true;
        case "and", "only" -> {}
        default -> {
          boolean value =
              term.endsWith(")")
                  ? group(term, test, depth)
                  : term.equals("screen") || term.equals("all");
          any |= value;
          all &= value;
        }
      }
      at = CssText.skipBlank(condition, end);
    }
    return negated != (either ? any : any && all);
  }

  private static boolean group(String term, Predicate<String> test, int depth) {
    String inner = term.substring(term.indexOf('(') + 1, term.length() - 1).strip();
    boolean nested = inner.startsWith("(") || inner.startsWith("not ");
    return nested ? depth < MAX_DEPTH && holds(inner, test, depth + 1) : test.test(inner);
  }

  private static int endOfTerm(String condition, int start) {
    int open = 0;
    for (int at = start; at < condition.length(); at++) {
      char c = condition.charAt(at);
      if (c == '(') {
        open++;
      } else if (c == ')' && --open <= 0) {
        return at + 1;
      } else if (open == 0 && CssText.isSpace(c)) {
        return at;
      }
    }
    return condition.length();
  }

  private static boolean feature(String feature) {
    String plain = feature.replace("-webkit-", "").replace("device-", "");
    int colon = plain.indexOf(':');
    if (colon < 0) {
      return range(plain);
    }
    String name = plain.substring(0, colon).strip();
    String value = plain.substring(colon + 1).strip();
    if (name.startsWith("min-") || name.startsWith("max-")) {
      return compare(name.substring(4), name.startsWith("min-") ? ">=" : "<=", value);
    }
    return value.equals(TRAITS.get(name)) || compare(name, "=", value);
  }

  /** A feature alone, or compared as in {@code 400px < width <= 700px}. */
  private static boolean range(String feature) {
    List<String> signs = COMPARISON.matcher(feature).results().map(MatchResult::group).toList();
    if (signs.isEmpty()) {
      String trait = TRAITS.getOrDefault(feature, "none");
      return quantity(feature) > 0 || !(trait.equals("none") || trait.equals("no-preference"));
    }
    String[] sides = COMPARISON.split(feature, -1);
    return IntStream.range(0, signs.size())
        .allMatch(i -> compare(sides[i].strip(), signs.get(i), sides[i + 1].strip()));
  }

  private static boolean compare(String left, String sign, String right) {
    double difference = quantity(left) - quantity(right);
    return (sign.contains("=") && difference == 0)
        || (sign.contains("<") && difference < 0)
        || (sign.contains(">") && difference > 0);
  }

  /** A measure of the screen or a number with its unit; anything else is NaN and compares false. */
  private static double quantity(String text) {
    Double measure = MEASURES.get(text);
    if (measure != null) {
      return measure;
    }
    var parts = QUANTITY.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double divisor = parts.group(3) == null ? 1 : Double.parseDouble(parts.group(3));
    return Double.parseDouble(parts.group(1))
        * UNITS.getOrDefault(parts.group(2), Double.NaN)
        / divisor;
  }
}
