package dev.pullquote.core;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.text.Decoding;
import java.util.Set;

/** Reads plain text as a browser shows it, preformatted. Each paragraph is a block. */
@AutoService(Chunker.class)
public final class PlainTextChunker implements Chunker {
  /** It gives way to any other chunker that takes the same type. */
  public static final String NAME = "plain-text";

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public PlainTextChunker() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<String> mediaTypes() {
    return Set.of("text/plain", "text/markdown");
  }

  @Override
  public Set<String> extensions() {
    return Set.of("txt");
  }

  @Override
  public String mediaTypeOf(String extension) {
    return "text/plain";
  }

  @Override
  public Page read(Source source) {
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
