package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Reads the pages that links lead to, and is polite to their hosts. Thread-safe. */
final class Targets {
  private static final int AT_ONCE_PER_HOST = 2;
  private static final int TRIES = 3;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

  private final Pullquote pullquote;
  private final Fetcher fetcher;
  private final boolean isBuilt;
  private final Map<String, Semaphore> hosts = new ConcurrentHashMap<>();

  Targets(Pullquote pullquote, CheckOptions options) {
    this.pullquote = pullquote;
    fetcher = new Fetcher(pullquote.limits()).withHeaders(options.headers());
    isBuilt = options.site != null;
  }

  Page read(String name) throws IOException, InterruptedException {
    if (!Names.isUrl(name)) {
      // A theme's styles hide all tabs but the first, which their sources do not.
      Source file = pullquote.load(Path.of(name));
      return pullquote.read(isBuilt ? file.withStylesheets(reference -> Optional.empty()) : file);
    }
    URI url = URI.create(Urls.require(name));
    Semaphore host =
        hosts.computeIfAbsent(url.getRawAuthority(), unused -> new Semaphore(AT_ONCE_PER_HOST));
    host.acquire();
    try {
      for (int tries = 1; ; tries++) {
        try {
          Fetcher.Response response = fetcher.get(url, any -> true);
          boolean isSameHost = Fetcher.isSameOrigin(url, response.url());
          Source.Stylesheets styles =
              (isSameHost ? fetcher : new Fetcher(pullquote.limits()))
                  .stylesheetsFor(response.url());
          return pullquote.read(
              response
                  .source()
                  .withUrl(response.url().toString())
                  .withName(name.split("\\?", 2)[0])
                  .withStylesheets(styles));
        } catch (Fetcher.StatusException e) {
          Duration wait =
              e.retryAfter().filter(asked -> asked.compareTo(LONGEST_WAIT) <= 0).orElse(null);
          if (wait == null || tries == TRIES) {
            throw e;
          }
          Thread.sleep(Math.max(0, wait.toMillis()));
        }
      }
    } finally {
      host.release();
    }
  }
}
