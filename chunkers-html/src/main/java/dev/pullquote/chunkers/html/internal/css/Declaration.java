package dev.pullquote.chunkers.html.internal.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of the few CSS declarations that decide what text is shown and read.
 *
 * @param value what {@link Property#parse} gives, a {@link Keyword}, a {@link Pending} or a {@link
 *     Variable}
 */
record Declaration(Property property, Object value, boolean important) {
  private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*+important\\s*+$");

  /** The values that any property takes. */
  enum Keyword {
    INHERIT,
    INITIAL,
    UNSET,
    REVERT,
    REVERT_LAYER
  }

  /** A value that has {@code var()} in it, and so is parsed for each element. */
  record Pending(String text) {}

  /** The name and the value of a custom property. */
  record Variable(String name, String text) {}

  /** Parses {@code name: value} in a range of CSS, and passes on what is valid and matters. */
  static void parse(String css, int start, int end, Consumer<Declaration> into) {
    int afterName = CssText.endOfName(css, start);
    int colon = CssText.skipBlank(css, afterName);
    Property property =
        colon < end && css.charAt(colon) == ':' ? Property.named(css, start, afterName) : null;
    if (property == null) {
      return;
    }
    String text = CssText.withoutComments(css.substring(colon + 1, end));
    var bang = text.indexOf('!') < 0 ? null : IMPORTANT.matcher(text);
    boolean important = bang != null && bang.find();
    String value = (bang != null && important ? text.substring(0, bang.start()) : text).strip();
    Object parsed;
    if (property == Property.CUSTOM) {
      parsed = new Variable(css.substring(start, afterName), value);
    } else {
      parsed = Variables.areIn(value) ? property.pending(value) : valueOf(property, value);
    }
    if (parsed != null && property == Property.ALL) {
      Property.RESET_BY_ALL.forEach(each -> into.accept(new Declaration(each, parsed, important)));
    } else if (parsed != null && (property != Property.CUSTOM || Variables.isValid(value))) {
      into.accept(new Declaration(property, parsed, important));
    }
  }

  /** The declarations of a {@code style} attribute. */
  static List<Declaration> parseAll(String css) {
    List<Declaration> all = new ArrayList<>(0);
    for (int at = CssText.skipBlank(css, 0); at < css.length(); ) {
      int end = CssText.endOfDeclaration(css, at);
      parse(css, at, end, all::add);
      at = CssText.skipBlank(css, end + 1);
    }
    return all;
  }

  /** Null if the value is invalid or does not matter. */
  static @Nullable Object valueOf(Property property, String text) {
    String value = text.toLowerCase(Locale.ROOT);
    Keyword keyword = keyword(value);
    if (keyword != null && property != Property.OFF_SCREEN && property != Property.SPECK) {
      return keyword;
    }
    return property.parse(value);
  }

  static @Nullable Keyword keyword(String lowerCase) {
    return switch (lowerCase) {
      case "inherit" -> Keyword.INHERIT;
      case "initial" -> Keyword.INITIAL;
      case "unset" -> Keyword.UNSET;
      case "revert" -> Keyword.REVERT;
      case "revert-layer" -> Keyword.REVERT_LAYER;
      default -> null;
    };
  }
}
