package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.chunkers.html.internal.css.Compound.Condition;
import dev.pullquote.chunkers.html.internal.css.Matching.Place;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** The pseudo-classes that take no selector, on a page that nobody has touched yet. */
final class PseudoClasses {
  static final Condition NEVER = (element, matching) -> false;

  private static final Pattern FORMULA = Pattern.compile("(?:([+-]?)(\\d{0,9})n)?([+-]?\\d{1,9})?");
  private static final Set<String> FIELDS =
      Set.of("button", "fieldset", "input", "optgroup", "option", "select", "textarea");

  private PseudoClasses() {}

  /** The test for a pseudo-class without an argument, or null if there is none of that name. */
  static @Nullable Condition plain(String name) {
    return switch (name) {
      case "root" -> (element, matching) -> element.parent() instanceof Document;
      case "scope" -> (element, matching) -> matching.isScope(element);
      case "empty" -> (element, matching) -> isEmpty(element);
      case "first-child" -> (element, matching) -> element.previousElementSibling() == null;
      case "last-child" -> (element, matching) -> element.nextElementSibling() == null;
      case "only-child" ->
          (element, matching) ->
              element.previousElementSibling() == null && element.nextElementSibling() == null;
      case "first-of-type" -> (element, matching) -> matching.placeOf(element).firstOfType() == 1;
      case "last-of-type" -> (element, matching) -> matching.placeOf(element).lastOfType() == 1;
      case "only-of-type" ->
          (element, matching) ->
              matching.placeOf(element).firstOfType() == 1
                  && matching.placeOf(element).lastOfType() == 1;
      case "link", "any-link", "-webkit-any-link" ->
          (element, matching) -> element.nameIs("a") && element.hasAttr("href");
      case "checked" ->
          (element, matching) -> element.hasAttr("checked") || element.hasAttr("selected");
      case "disabled", "required", "open" -> (element, matching) -> element.hasAttr(name);
      case "enabled" ->
          (element, matching) ->
              FIELDS.contains(element.normalName()) && !element.hasAttr("disabled");
      case "optional" ->
          (element, matching) ->
              FIELDS.contains(element.normalName()) && !element.hasAttr("required");
      case "placeholder-shown" ->
          (element, matching) -> element.hasAttr("placeholder") && element.attr("value").isEmpty();
      case "defined" -> (element, matching) -> true;
      case "active",
          "autofill",
          "default",
          "focus",
          "focus-visible",
          "focus-within",
          "fullscreen",
          "host",
          "hover",
          "in-range",
          "indeterminate",
          "invalid",
          "modal",
          "out-of-range",
          "popover-open",
          "read-only",
          "read-write",
          "target",
          "user-invalid",
          "user-valid",
          "valid",
          "visited",
          "-webkit-autofill",
          "-webkit-full-screen",
          "-webkit-full-screen-ancestor",
          "-webkit-drag",
          "picture-in-picture",
          "window-inactive",
          "horizontal",
          "vertical",
          "decrement",
          "increment",
          "start",
          "end",
          "past",
          "future",
          "active-view-transition",
          "target-current",
          "xr-overlay" ->
          NEVER;
      default -> null;
    };
  }

  /** The test for a pseudo-class with an argument in lower case, or null if either is invalid. */
  static @Nullable Condition functional(String name, String argument) {
    return switch (name) {
      case "nth-child" -> nth(argument, Place::first);
      case "nth-last-child" -> nth(argument, Place::last);
      case "nth-of-type" -> nth(argument, Place::firstOfType);
      case "nth-last-of-type" -> nth(argument, Place::lastOfType);
      case "lang" ->
          (element, matching) -> (inherited(element, "lang", "") + "-").startsWith(argument + "-");
      case "dir" -> (element, matching) -> inherited(element, "dir", "ltr").equals(argument);
      case "host", "host-context", "state" -> NEVER;
      default -> null;
    };
  }

  private static @Nullable Condition nth(String argument, ToIntFunction<Place> position) {
    IntPredicate fits = formula(argument);
    if (fits == null) {
      return null;
    }
    return (element, matching) -> fits.test(position.applyAsInt(matching.placeOf(element)));
  }

  /** The positions that {@code an+b} stands for, or null if it is invalid. */
  static @Nullable IntPredicate formula(String argument) {
    String formula =
        switch (argument) {
          case "odd" -> "2n+1";
          case "even" -> "2n";
          default -> argument;
        };
    var parts = FORMULA.matcher(formula);
    if (argument.isEmpty() || !parts.matches()) {
      return null;
    }
    String digits = "".equals(parts.group(2)) ? "1" : parts.group(2);
    int step = digits == null ? 0 : Integer.parseInt(parts.group(1) + digits);
    int offset = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    return position ->
        step == 0
            ? position == offset
            : (position - offset) % step == 0 && (position - offset) / step >= 0;
  }

  private static boolean isEmpty(Element element) {
    for (Node child = element.firstChild(); child != null; child = child.nextSibling()) {
      if (child instanceof Element || !BrowserParser.textOf(child).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static String inherited(Element element, String attribute, String fallback) {
    for (Element at = element; at != null; at = at.parent()) {
      if (at.hasAttr(attribute)) {
        return at.attr(attribute).toLowerCase(Locale.ROOT);
      }
    }
    return fallback;
  }
}
