package dev.pullquote.web;

import dev.pullquote.api.Source;
import dev.pullquote.web.internal.pages.Pages;
import java.io.IOException;
import java.util.Optional;

/** One of the library's own page sources, which a handler gives its facade's limits. */
record BundledPages(Pages pages) implements PageSource {
  @Override
  public Optional<Source> load(String path, String query) throws IOException {
    return pages.load(path, query);
  }

  @Override
  public Optional<String> version(String path, String query) throws IOException {
    return pages.version(path, query);
  }

  /** The pages of any source. */
  static Pages of(PageSource source) {
    if (source instanceof BundledPages bundled) {
      return bundled.pages;
    }
    return new Pages() {
      @Override
      public Optional<Source> load(String path, String query) throws IOException {
        return source.load(path, query);
      }

      @Override
      public Optional<String> version(String path, String query) throws IOException {
        return source.version(path, query);
      }
    };
  }
}
