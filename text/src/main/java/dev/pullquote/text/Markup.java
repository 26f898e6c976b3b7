package dev.pullquote.text;

import dev.pullquote.api.internal.Html;

/** Keeps text from becoming HTML. */
public final class Markup {
  private Markup() {}

  /** Escapes text for an element's content or a quoted attribute. */
  public static String escape(String text) {
    return Html.escape(text);
  }
}
