package dev.pullquote.web;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.web.internal.pages.ClasspathPages;
import dev.pullquote.web.internal.pages.FolderPages;
import dev.pullquote.web.internal.pages.OriginPages;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * Where a site's pages come from. Anyone may ask for any path, and is shown text of the page, so
 * supply public pages only. Implementations are thread-safe.
 *
 * <pre>{@code
 * PageSource posts = (path, query) -> database.htmlAt(path).map(Source::html);
 * }</pre>
 */
@FunctionalInterface
public interface PageSource {
  /**
   * The page at an address, or empty if there is none.
   *
   * @param path decoded, from the site's root, with no empty, hidden or climbing segment
   * @param query still encoded and without its {@code ?}; empty if there is none
   */
  Optional<Source> load(String path, String query) throws IOException;

  /**
   * A cheap token that changes whenever the page may have. Without one, the default, the page is
   * loaded for each request. Either way it is parsed again only if its bytes differ.
   */
  default Optional<String> version(String path, String query) throws IOException {
    return Optional.empty();
  }

  /** The HTML files and stylesheets in a folder; a path that ends in a slash is its index.html. */
  static PageSource folder(Path folder) {
    return new FolderPages(folder, Limits.defaults());
  }

  /** The HTML resources and stylesheets under a prefix, such as {@code "static"}. */
  static PageSource classpath(ClassLoader loader, String prefix) {
    return new ClasspathPages(loader, prefix, Limits.defaults());
  }

  /**
   * The pages and stylesheets of one origin, such as {@code http://localhost:8080}. Redirects to
   * any other are refused.
   *
   * @param maxAge how long a page is used before it is fetched again
   */
  static PageSource origin(URI origin, Duration maxAge) {
    return new OriginPages(origin, maxAge, Limits.defaults());
  }
}
