package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.sites.Site;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;

/** Reads the pages that links lead to, and is polite to their hosts. Thread-safe. */
final class Targets {
  /** A page, and the file or URL that it was read from. */
  record Target(String name, Page page) {}

  private static final int AT_ONCE_PER_HOST = 2;
  private static final int TRIES = 3;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

  private final Pullquote pullquote;
  private final Reach reach;
  private final CheckOptions options;
  private final Routes routes;
  private final Map<String, Semaphore> hosts = new ConcurrentHashMap<>();

  Targets(Pullquote pullquote, CheckOptions options, Routes routes, Reach reach) {
    this.options = options;
    this.routes = routes;
    this.pullquote = pullquote;
    this.reach = reach;
  }

  /** Follows a generator's redirect pages, as a browser does. */
  Target read(String first) throws IOException, InterruptedException {
    String name = first;
    for (int redirects = 0; ; redirects++) {
      pullquote.limits().check(Limit.REDIRECTS, redirects, "the way to " + first);
      reach.require(name);
      Page page = open(name);
      String here = Names.isUrl(name) ? page.url().orElse(name) : name;
      Optional<String> redirect = Site.redirectIn(page);
      if (redirect.isEmpty()) {
        return new Target(here, page);
      }
      name = routes.redirected(here, redirect.get());
    }
  }

  private Page open(String name) throws IOException, InterruptedException {
    if (!Names.isUrl(name)) {
      // A theme's styles hide all tabs but the first, which their sources do not.
      Source file = pullquote.load(Path.of(name));
      return pullquote.read(
          options.site != null ? file.withStylesheets(reference -> Optional.empty()) : file);
    }
    URI url = URI.create(Urls.require(name));
    Semaphore host =
        hosts.computeIfAbsent(url.getRawAuthority(), unused -> new Semaphore(AT_ONCE_PER_HOST));
    host.acquire();
    try {
      for (int tries = 1; ; tries++) {
        try {
          Fetcher.Response response = fetch(url);
          Source.Stylesheets styles =
              reach.fetcherFor(response.url()).stylesheetsFor(response.url());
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

  private Fetcher.Response fetch(URI url) throws IOException {
    List<URI> refused = new ArrayList<>();
    Predicate<URI> allowed =
        target -> {
          if (!reach.allows(target)) {
            refused.add(target);
          }
          return refused.isEmpty();
        };
    try {
      return reach.fetcherFor(url).get(url, allowed);
    } catch (Fetcher.StatusException e) {
      throw refused.isEmpty() ? e : Reach.privateHost(refused.get(0));
    }
  }
}
