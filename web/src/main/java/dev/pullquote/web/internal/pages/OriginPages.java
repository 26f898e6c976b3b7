package dev.pullquote.web.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.core.io.Folder;
import dev.pullquote.text.Urls;
import dev.pullquote.web.PageSource;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Pages fetched from one origin. */
public final class OriginPages implements BundledSource {
  private final URI origin;
  private final Duration maxAge;
  private final Fetcher fetcher;

  public OriginPages(URI origin, Duration maxAge, Limits limits) {
    this.origin = URI.create(Urls.require(origin.toString()));
    this.maxAge = maxAge;
    fetcher = new Fetcher(limits);
    if (!this.origin.getRawPath().equals("/")
        || this.origin.getRawQuery() != null
        || this.origin.getRawFragment() != null) {
      throw new BadInputException(
          origin + " is more than an origin; give only its scheme, host and port");
    }
  }

  @Override
  public PageSource within(Limits limits) {
    return new OriginPages(origin, maxAge, limits);
  }

  @Override
  public Optional<Source> load(String path, String query) throws IOException {
    if (!Folder.isPlain(path)) {
      return Optional.empty();
    }
    try {
      URI url = URI.create(origin + new Address(path, query).toString().substring(1));
      Fetcher.Response response = fetcher.get(url, target -> Fetcher.isSameOrigin(origin, target));
      return Optional.of(response.source().withStylesheets(fetcher.stylesheetsFor(response.url())));
    } catch (Fetcher.StatusException e) {
      if (e.status() / 100 == 4) {
        return Optional.empty();
      }
      throw e;
    }
  }

  @Override
  public Optional<String> version(String path, String query) {
    if (maxAge.toMillis() <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        Long.toString(TimeUnit.NANOSECONDS.toMillis(System.nanoTime()) / maxAge.toMillis()));
  }
}
