package dev.pullquote.web.internal.pages;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.web.PageSource;
import java.util.Optional;

/** A bundled page source, which the handler gives its facade's limits. */
interface BoundedPages extends PageSource {
  PageSource within(Limits limits);

  /** The HTML file that a path stands for; other files are not pages, and are never read. */
  static Optional<String> fileOf(String path) {
    String file = path.endsWith("/") ? path + "index.html" : path;
    return Folder.isPlain(file) && Inputs.mediaTypeOf(file).contains("html")
        ? Optional.of(file)
        : Optional.empty();
  }
}
