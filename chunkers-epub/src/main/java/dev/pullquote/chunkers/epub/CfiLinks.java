package dev.pullquote.chunkers.epub;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Urls;
import java.util.Optional;
import java.util.Set;

/**
 * The {@code epub-link} plugin: a book's address with a CFI as its fragment, which {@link Cfis}
 * follows.
 */
@AutoService(Selector.class)
public final class CfiLinks implements Selector {
  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public CfiLinks() {}

  @Override
  public String name() {
    return "epub-link";
  }

  @Override
  public Use use() {
    return Use.LINK;
  }

  @Override
  public Set<String> mediaTypes() {
    return Set.of(EpubChunker.TYPE);
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return new Cfis()
        .describe(page, span)
        .map(cfi -> cfi.with("value", Urls.escape(cfi.string("value"), "-._~!(),:/")));
  }
}
