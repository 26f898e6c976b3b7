package dev.pullquote.web;

import dev.pullquote.api.Sharer;
import dev.pullquote.text.Markup;

/** The HTML of sharers that the script acts for, which are buttons and not links. */
final class Buttons {
  private Buttons() {}

  static String of(Sharer sharer) {
    String label = Markup.escape(sharer.label());
    return "<button type=\"button\" aria-label=\""
        + label
        + "\" title=\""
        + label
        + "\"><svg viewBox=\"0 0 24 24\" aria-hidden=\"true\"><path d=\""
        + Markup.escape(sharer.icon())
        + "\"/></svg></button>";
  }
}
