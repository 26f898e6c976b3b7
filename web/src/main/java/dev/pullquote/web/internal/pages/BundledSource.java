package dev.pullquote.web.internal.pages;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.web.PageSource;
import java.util.Optional;

/** One of our own page sources, which reads within the limits of the handler's facade. */
interface BundledSource extends PageSource {
  PageSource within(Limits limits);

  /** The HTML file that a path stands for; other files are not pages, and are never read. */
  static Optional<String> fileOf(String path) {
    String file = path.endsWith("/") ? path + "index.html" : path;
    if (Folder.isPlain(file) && Inputs.mediaTypeOf(file).contains("html")) {
      return Optional.of(file);
    }
    return Optional.empty();
  }
}
