package dev.pullquote.core;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import java.net.URL;
import java.util.List;

/** A page read from a few words of HTML, with a selection marked in it by square brackets. */
record Marked(Page page, Span span) {
  static final String URL = "https://example.org/t";
  static final Pullquote PULLQUOTE = Pullquote.create();

  static Page read(String html) {
    return PULLQUOTE.read(Source.html(html).withUrl(URL));
  }

  static Marked of(String html) {
    String marked = read(html).text();
    return new Marked(
        read(html.replaceFirst("\\[", "").replaceFirst("]", "")),
        new Span(marked.indexOf('['), marked.indexOf(']') - 1));
  }

  /** Selectors from JSON in which apostrophes stand for quotation marks. */
  static List<Locator> selectors(String json) {
    return SelectorJson.read(json.replace('\'', '"'));
  }

  List<Locator> describe() {
    return SelectorJson.read(SelectorJson.write(PULLQUOTE.describe(page, span)));
  }
}
