package dev.pullquote.core.internal.reading;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.text.Decoding;

/** Plain text as a browser shows it, preformatted. Each paragraph is a block. */
public final class PlainText {
  /** The name of its chunker, which gives way to any other that takes the same type. */
  public static final String CHUNKER = "plain-text";

  private PlainText() {}

  public static Page read(Source source) {
    String text = Decoding.normalizeNewlines(source.decode());
    Page.Builder page = Page.builder();
    source.url().ifPresent(page::url);
    for (int start = 0; start < text.length(); ) {
      int gap = text.indexOf("\n\n", start);
      int end = gap < 0 ? text.length() : gap;
      while (end < text.length() && text.charAt(end) == '\n') {
        end++;
      }
      page.text(text.substring(start, end), Chunk.Kind.PREFORMATTED, null).blockEdge();
      start = end;
    }
    return page.build();
  }
}
