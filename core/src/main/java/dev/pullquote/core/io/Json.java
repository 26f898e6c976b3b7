package dev.pullquote.core.io;

import dev.pullquote.core.internal.json.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON on one line. Beyond what JSON demands it escapes C1 controls, which terminals obey,
 * the two line separators, the characters that reorder a line, and lone surrogates, which UTF-8
 * loses.
 */
public final class Json {
  private Json() {}

  /**
   * Writes maps, lists, strings, numbers, booleans and null, and locators as selectors.
   *
   * @throws IllegalArgumentException for any other value
   */
  public static String write(@Nullable Object value) {
    return JsonText.write(value);
  }
}
