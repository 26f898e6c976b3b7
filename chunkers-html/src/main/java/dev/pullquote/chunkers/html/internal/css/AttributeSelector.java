package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.chunkers.html.internal.css.Compound.Condition;
import java.util.Locale;

/** A test such as {@code [lang|="en" i]}. */
final class AttributeSelector {
  private AttributeSelector() {}

  /** Reads from after the opening bracket. */
  static Condition parse(SelectorTokens in) {
    in.blank();
    String name = in.name().toLowerCase(Locale.ROOT);
    in.blank();
    if (in.take(']')) {
      return (element, matching) -> element.hasAttr(name);
    }
    char operator = in.takeOneOf("~|^$*", '=');
    in.expect('=');
    in.blank();
    String given = in.isAtOneOf("\"'") ? in.string() : in.name();
    in.blank();
    boolean anyCase = in.take('i') || in.take('I') || (!in.take('s') && name.equals("type"));
    in.blank();
    in.expect(']');
    String wanted = anyCase ? given.toLowerCase(Locale.ROOT) : given;
    return (element, matching) ->
        element.hasAttr(name)
            && compare(
                anyCase ? element.attr(name).toLowerCase(Locale.ROOT) : element.attr(name),
                operator,
                wanted);
  }

  private static boolean compare(String value, char operator, String wanted) {
    return switch (operator) {
      case '~' -> !wanted.contains(" ") && CssText.hasWord(value, wanted);
      case '|' -> value.equals(wanted) || value.startsWith(wanted + "-");
      case '^' -> !wanted.isEmpty() && value.startsWith(wanted);
      case '$' -> !wanted.isEmpty() && value.endsWith(wanted);
      case '*' -> !wanted.isEmpty() && value.contains(wanted);
      default -> value.equals(wanted);
    };
  }
}
