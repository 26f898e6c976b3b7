package dev.pullquote.chunkers.html.internal.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Evaluates numbers with units, {@code calc()} and its kin, for a screen of 1280 by 800 pixels. */
final class Quantities {
  private static final int MAX_DEPTH = 16;
  private static final Pattern NUMBER = Pattern.compile("([+-]?(?:\\d*+\\.\\d++|\\d++))([a-z]*+)");
  private static final Pattern FUNCTION = Pattern.compile("(calc|min|max|clamp|)\\(");

  private static final Map<String, Double> UNITS =
      Map.ofEntries(
          Map.entry("", 1.0),
          Map.entry("px", 1.0),
          Map.entry("em", 16.0),
          Map.entry("rem", 16.0),
          Map.entry("ch", 8.0),
          Map.entry("ex", 8.0),
          Map.entry("vw", 12.8),
          Map.entry("vh", 8.0),
          Map.entry("pt", 96 / 72.0),
          Map.entry("pc", 16.0),
          Map.entry("in", 96.0),
          Map.entry("cm", 96 / 2.54),
          Map.entry("mm", 96 / 25.4),
          Map.entry("dppx", 1.0),
          Map.entry("x", 1.0),
          Map.entry("dpi", 1 / 96.0),
          Map.entry("dpcm", 2.54 / 96));

  private final String text;
  private int at;

  private Quantities(String text) {
    this.text = text;
  }

  /** A quantity in lower case, or a ratio of two; anything else is NaN. */
  static double of(String text) {
    Quantities parser = new Quantities(text);
    double value = parser.factor(0);
    if (parser.take("/")) {
      value /= parser.factor(0);
    }
    return CssText.skipBlank(text, parser.at) == text.length() ? value : Double.NaN;
  }

  /** Plus and minus need white space on both sides. */
  private double sum(int depth) {
    double value = product(depth);
    for (int before = at; ; before = at) {
      int sign = 0;
      if (take("+")) {
        sign = 1;
      } else if (take("-")) {
        sign = -1;
      }
      if (sign == 0) {
        return value;
      }
      boolean spaced = at > before + 1 && CssText.skipBlank(text, at) > at;
      value += spaced ? sign * product(depth) : Double.NaN;
    }
  }

  private double product(int depth) {
    double value = factor(depth);
    while (true) {
      if (take("*")) {
        value *= factor(depth);
      } else if (take("/")) {
        value /= factor(depth);
      } else {
        return value;
      }
    }
  }

  private double factor(int depth) {
    at = CssText.skipBlank(text, at);
    var number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      return Double.parseDouble(number.group(1)) * UNITS.getOrDefault(number.group(2), Double.NaN);
    }
    var function = FUNCTION.matcher(text).region(at, text.length());
    if (depth > MAX_DEPTH || !function.lookingAt()) {
      return Double.NaN;
    }
    at = function.end();
    List<Double> arguments = new ArrayList<>();
    do {
      arguments.add(sum(depth + 1));
    } while (take(","));
    if (!take(")")) {
      return Double.NaN;
    }
    return switch (function.group(1)) {
      case "min" -> arguments.stream().reduce(Math::min).orElseThrow();
      case "max" -> arguments.stream().reduce(Math::max).orElseThrow();
      case "clamp" ->
          arguments.size() == 3
              ? Math.max(arguments.get(0), Math.min(arguments.get(1), arguments.get(2)))
              : Double.NaN;
      default -> arguments.size() == 1 ? arguments.get(0) : Double.NaN;
    };
  }

  private boolean take(String mark) {
    int next = CssText.skipBlank(text, at);
    boolean there = text.startsWith(mark, next);
    if (there) {
      at = next + 1;
    }
    return there;
  }
}
