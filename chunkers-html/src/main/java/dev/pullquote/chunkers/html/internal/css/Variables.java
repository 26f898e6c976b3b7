package dev.pullquote.chunkers.html.internal.css;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The custom properties that an element has or inherits, with their own references filled in.
 * Immutable.
 */
public final class Variables {
  /** Those above the root. */
  public static final Variables NONE = new Variables(Map.of());

  /** No value that matters is this long, and references can double a length at each step. */
  private static final int LONGEST = 2000;

  private static final int MAX_DEPTH = 32;
  private static final Pattern REFERENCE = Pattern.compile("(?i)var\\(\\s*+(--[^\\s,()]++)?\\s*+");

  private final Map<String, String> values;

  private Variables(Map<String, String> values) {
    this.values = values;
  }

  static boolean areIn(String value) {
    return value.indexOf('(') >= 0 && REFERENCE.matcher(value).find();
  }

  /** The names that a value refers to. */
  static Stream<String> namesIn(String value) {
    return REFERENCE
        .matcher(value)
        .results()
        .map(reference -> reference.group(1))
        .filter(Objects::nonNull);
  }

  /**
   * Whether a value has only well-formed references, and no stray bracket, quote or exclamation
   * mark.
   */
  static boolean isValid(String value) {
    for (int at = 0; at < value.length(); ) {
      char c = value.charAt(at);
      int next =
          "([{".indexOf(c) >= 0 ? CssText.afterBracket(value, at) : CssText.skipOne(value, at);
      if (")]}!".indexOf(c) >= 0 || ((c == '"' || c == '\'') && value.charAt(next - 1) == '\n')) {
        return false;
      }
      at = next;
    }
    return value.indexOf('(') < 0
        || REFERENCE
            .matcher(value)
            .results()
            .allMatch(
                reference ->
                    reference.group(1) != null
                        && (reference.end() == value.length()
                            || ",)".indexOf(value.charAt(reference.end())) >= 0));
  }

  /** These, with what a child declares. */
  Variables with(Map<String, String> declared) {
    Map<String, String> inherited = new HashMap<>(values);
    Map<String, String> pending = new HashMap<>();
    declared.forEach(
        (name, text) -> {
          Declaration.Keyword keyword = Declaration.keyword(text.toLowerCase(Locale.ROOT));
          if (keyword == null) {
            pending.put(name, text);
          }
          if (keyword == null || keyword == Declaration.Keyword.INITIAL) {
            inherited.remove(name);
          }
        });
    Variables child = new Variables(inherited);
    declared.keySet().forEach(name -> child.valueOf(name, pending, 0));
    return child;
  }

  /** A value with its references filled in, or null if one has neither a value nor a fallback. */
  @Nullable String fill(String value) {
    return fill(value, new HashMap<>(), 0);
  }

  /**
   * A name leaves the pending ones before it is computed, so one that refers to itself has no
   * value.
   */
  private @Nullable String valueOf(String name, Map<String, String> pending, int depth) {
    String text = pending.remove(name);
    String filled = text == null ? null : fill(text, pending, depth + 1);
    if (filled != null) {
      values.put(name, filled);
    }
    return values.get(name);
  }

  private @Nullable String fill(String value, Map<String, String> pending, int depth) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (var reference = REFERENCE.matcher(value); reference.find(copied); ) {
      if (depth > MAX_DEPTH || out.length() > LONGEST || reference.group(1) == null) {
        return null;
      }
      int end = CssText.afterBracket(value, reference.start() + "var".length());
      String found = valueOf(reference.group(1), pending, depth);
      if (found == null && value.startsWith(",", reference.end())) {
        found =
            fill(
                value.substring(reference.end() + 1, value.charAt(end - 1) == ')' ? end - 1 : end),
                pending,
                depth + 1);
      }
      if (found == null) {
        return null;
      }
      out.append(value, copied, reference.start()).append(' ').append(found).append(' ');
      copied = end;
    }
    return out.append(value.substring(copied)).toString().strip();
  }
}
