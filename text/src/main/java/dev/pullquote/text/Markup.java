package dev.pullquote.text;

import dev.pullquote.api.internal.Html;

/** Keeps text from becoming HTML. */
public final class Markup {
  private Markup() {}

  /** Escapes text for an element's content or a quoted attribute. */
  public static String escape(String text) {
    return Html.escape(text);
  }

  /**
   * Decodes character references such as <code>&amp;eacute;</code>. One with an unknown name stays
   * as it is.
   */
  public static String unescape(String text) {
    return Entities.decode(text);
  }
}
