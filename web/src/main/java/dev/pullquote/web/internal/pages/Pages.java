package dev.pullquote.web.internal.pages;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import java.io.IOException;
import java.util.Optional;

/** A site's pages, on the terms of the public {@code PageSource}. */
public interface Pages {
  Optional<Source> load(String path, String query) throws IOException;

  Optional<String> version(String path, String query) throws IOException;

  /** A copy that reads within other limits, if this one keeps any. */
  default Pages within(Limits limits) {
    return this;
  }

  /** The HTML file that a path stands for; other files are not pages, and are never read. */
  static Optional<String> fileOf(String path) {
    String file = path.endsWith("/") ? path + "index.html" : path;
    if (Folder.isPlain(file) && Inputs.mediaTypeOf(file).contains("html")) {
      return Optional.of(file);
    }
    return Optional.empty();
  }
}
