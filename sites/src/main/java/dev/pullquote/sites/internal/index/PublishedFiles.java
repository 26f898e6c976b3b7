package dev.pullquote.sites.internal.index;

import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.core.io.Texts;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A site on a host. Each file of its index is fetched once. */
public final class PublishedFiles implements SiteFiles {
  private final Pullquote pullquote;
  private final URI root;
  private final Fetcher fetcher;
  private final Map<String, Optional<byte[]>> fetched = new HashMap<>();

  public PublishedFiles(Pullquote pullquote, URI root, Fetcher fetcher) {
    this.pullquote = pullquote;
    this.root = root;
    this.fetcher = fetcher;
  }

  @Override
  public Optional<Page> page(String address) throws IOException {
    return get(address)
        .map(response -> pullquote.read(response.source().withUrl(response.url().toString())));
  }

  @Override
  public synchronized Optional<byte[]> index(String path) throws IOException {
    Optional<byte[]> known = fetched.get(path);
    if (known == null) {
      // Some hosts answer any address with a page.
      known =
          get(path)
              .map(Fetcher.Response::source)
              .filter(source -> !source.mediaType().contains("html"))
              .map(Texts::bytesOf);
      fetched.put(path, known);
    }
    return known;
  }

  private Optional<Fetcher.Response> get(String path) throws IOException {
    URI url = URI.create(root + Urls.legalize(path));
    try {
      return Optional.of(fetcher.get(url, target -> Fetcher.isSameOrigin(root, target)));
    } catch (Fetcher.StatusException e) {
      if (e.status() >= 500) {
        throw e;
      }
      return Optional.empty();
    }
  }

  @Override
  public boolean has(String address) throws IOException {
    return get(address)
        .filter(response -> !response.source().mediaType().contains("html"))
        .isPresent();
  }
}
