package dev.pullquote.core;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.internal.reading.PlainText;
import java.util.Set;

/** Reads plain text as a browser shows it, preformatted. Each paragraph is a block. */
@AutoService(Chunker.class)
public final class PlainTextChunker implements Chunker {
  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public PlainTextChunker() {}

  @Override
  public String name() {
    return PlainText.CHUNKER;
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
    return PlainText.read(source);
  }
}
