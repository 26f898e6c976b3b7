package dev.pullquote.chunkers.html;

import dev.pullquote.api.Page;
import dev.pullquote.api.Source;

final class Html {
  private Html() {}

  static Page read(String html) {
    return new HtmlChunker().read(Source.html(html));
  }

  /** What is seen, with a bar for each block edge or line break. */
  static String seen(Page page) {
    return page.renderedText(page.whole()).strip().replaceAll("\\s*\n\\s*", "|");
  }
}
