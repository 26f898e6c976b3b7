package dev.pullquote.systemtests;

import dev.pullquote.api.Source;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.WebRequest;
import java.io.InputStream;
import java.util.Optional;

/** Opens permalinks with no server. */
final class Permalinks {
  static final String MOUNT = "https://site.example/pullquote";

  private Permalinks() {}

  /** Where a browser is sent, on a site that has this page at every address. */
  static String visit(String path, String html) {
    return WebHandler.builder(Marked.PULLQUOTE, (page, query) -> Optional.of(Source.html(html)))
        .build()
        .handle(WebRequest.of("GET", MOUNT, path, name -> null, InputStream.nullInputStream()))
        .headers()
        .get("Location");
  }
}
