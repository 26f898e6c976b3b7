package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.cli.internal.batch.Pages;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;

/** Reads the pages that links lead to, and is polite to their hosts. Thread-safe. */
final class Targets {
  private static final int AT_ONCE_PER_HOST = 2;
  private static final int TRIES = 3;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
  private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]*:|//");

  private final Pullquote pullquote;
  private final Map<String, Semaphore> hosts = new ConcurrentHashMap<>();

  Targets(Pullquote pullquote) {
    this.pullquote = pullquote;
  }

  /** The URL or the file that a link leads to, the same however it is written. */
  static String nameOf(TextLink link) {
    String target = link.target().startsWith("//") ? "https:" + link.target() : link.target();
    if (SCHEME.matcher(target).lookingAt()) {
      return Urls.normalize(target).orElse(target);
    }
    String path = Percent.decode(target.split("\\?", 2)[0]).replace("\0", "");
    Path file =
        path.isEmpty()
            ? link.file().path()
            : path.startsWith("/")
                ? link.file().root().resolve(path.replaceFirst("^/+", ""))
                : link.file().path().resolveSibling(path);
    return (Files.isDirectory(file) ? file.resolve("index.html") : file).normalize().toString();
  }

  Page read(String name) throws IOException, InterruptedException {
    if (!Pages.isUrl(name)) {
      return pullquote.read(Path.of(name));
    }
    URI url = URI.create(Urls.require(name));
    Semaphore host =
        hosts.computeIfAbsent(url.getRawAuthority(), unused -> new Semaphore(AT_ONCE_PER_HOST));
    host.acquire();
    try {
      for (int tries = 1; ; tries++) {
        try {
          return pullquote.read(url);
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
