package dev.pullquote.web;

import dev.pullquote.api.Sharer;
import dev.pullquote.text.Markup;

/** The HTML of sharers that the script acts for, which are buttons and not links. */
final class Buttons {
  private Buttons() {}

  static String of(Sharer sharer) {
    return "<button type=\"button\" aria-label=\"%1$s\" title=\"%1$s\"><svg viewBox=\"0 0 24 24\" aria-hidden=\"true\"><path d=\"%2$s\"/></svg></button>"
        .formatted(Markup.escape(sharer.label()), Markup.escape(sharer.icon()));
  }
}
