package dev.pullquote.sites.internal.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.Texts;
import dev.pullquote.sites.internal.pages.Addresses;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gets the ledger that a build was given. Only a sure sign that it has none counts as none. */
public final class StoredLedgers {
  private static final int MOST_BYTES = 1 << 30;
  private static final Pattern HTML =
      Pattern.compile("(?is)\\s*+<(?:!doctype|!--|html|head|meta|title|body)");

  private StoredLedgers() {}

  public static Optional<Ledger> in(Path folder, Limits limits) throws IOException {
    Path file = folder.resolve(LedgerFormat.FILE);
    if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    byte[] json = Inputs.read(file, roomy(limits), Limit.PAGE_BYTES);
    return Optional.of(LedgerFormat.read(new String(json, UTF_8), file.toString()));
  }

  /** Of the published site with this root. */
  public static Optional<Ledger> at(URI root, Limits limits) throws IOException {
    URI url = root.resolve(LedgerFormat.FILE);
    Fetcher fetcher = new Fetcher(roomy(limits)).withHeaders(Map.of("Cache-Control", "no-cache"));
    Fetcher.Response response;
    try {
      response = fetcher.get(url, any -> true);
    } catch (IOException e) {
      if (e instanceof Fetcher.StatusException refusal && refusal.status() == 404) {
        return Optional.empty();
      }
      throw unreadable(String.valueOf(e.getMessage()).split(";", 2)[0], e);
    }
    String body = Texts.decode(response.source());
    if (!HTML.matcher(body).lookingAt()) {
      return Optional.of(LedgerFormat.read(body, url.toString()));
    }
    if (!isOwnPage(response.url(), root)) {
      throw unreadable(url + " leads to the page " + response.url(), null);
    }
    return Optional.empty();
  }

  /** Some hosts answer any address with the home page or the 404 page. One to log in is neither. */
  private static boolean isOwnPage(URI page, URI root) {
    String path = Addresses.stemOf(page.getRawPath());
    return Objects.equals(page.getHost(), root.getHost())
        && (path.endsWith(LedgerFormat.FILE)
            || path.endsWith("/404")
            || root.getRawPath().startsWith(path.replaceFirst("/index$", "") + "/"));
  }

  private static IOException unreadable(String cause, @Nullable IOException failure) {
    return new IOException(
        "the last build's ledger cannot be read: "
            + cause
            + "; nothing was written, since a fresh ledger would lose every forward",
        failure);
  }

  private static Limits roomy(Limits limits) {
    return limits.with(Limit.PAGE_BYTES, MOST_BYTES);
  }
}
