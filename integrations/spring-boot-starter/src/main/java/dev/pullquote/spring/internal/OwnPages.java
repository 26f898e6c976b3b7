package dev.pullquote.spring.internal;

import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.core.io.Folder;
import dev.pullquote.text.Urls;
import dev.pullquote.web.PageSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;

/**
 * The pages that the application renders for an anonymous visitor. They are asked for over its own
 * port, so that all of its filters decide. A redirect, as to a login page, is no page.
 */
public final class OwnPages implements PageSource {
  static final String HEADER = "Pullquote-Visitor";

  /** Asks {@link AnonymousVisitor} to present the request as a proxy's that ended TLS. */
  static final String SECURE_HEADER = "Pullquote-Secure";

  private final String token = UUID.randomUUID().toString();
  private final Environment environment;
  private final Duration maxAge;
  private final Limits limits;
  private final OwnPort port;
  private final Set<String> loggedCauses = ConcurrentHashMap.newKeySet();

  public OwnPages(Environment environment, Duration maxAge, Limits limits) {
    this.environment = environment;
    this.maxAge = maxAge;
    this.limits = limits;
    port = new OwnPort(limits);
  }

  /** By which {@link AnonymousVisitor} knows these requests. */
  public String token() {
    return token;
  }

  @Override
  public Optional<Source> load(String path, String query) throws IOException {
    return get(path, query)
        .map(page -> page.withStylesheets(reference -> stylesheet(path, reference)));
  }

  @Override
  public Optional<String> version(String path, String query) {
    if (maxAge.toMillis() <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        Long.toString(TimeUnit.NANOSECONDS.toMillis(System.nanoTime()) / maxAge.toMillis()));
  }

  private Optional<String> stylesheet(String page, URI reference) {
    try {
      Optional<String> path =
          Folder.sibling(page, reference).filter(found -> found.endsWith(".css"));
      if (path.isEmpty()) {
        return Optional.empty();
      }
      return get(path.get(), Objects.toString(reference.getRawQuery(), "")).map(Source::decode);
    } catch (IOException | LimitException unseen) {
      return Optional.empty();
    }
  }

  private Optional<Source> get(String path, String query) throws IOException {
    // Spring reads a semicolon as the start of matrix parameters, and so as another path.
    if (!Folder.isPlain(path) || path.contains(";")) {
      return Optional.empty();
    }
    String target =
        URI.create(
                environment.getProperty("server.servlet.context-path", "").replaceFirst("/$", "")
                    + Urls.escape(path, "/-._~:@!$&*+,=")
                    + (query.isEmpty() ? "" : "?" + query))
            .toASCIIString();
    OwnPort.Reply reply;
    try {
      reply = ask(target, false);
      if (reply.status() / 100 == 3
          && reply
              .headers()
              .firstValue("Location")
              .filter(to -> to.startsWith("https://"))
              .isPresent()) {
        reply = ask(target, true);
      }
    } catch (IOException | LimitException e) {
      logOnce(e.getClass().getName(), target, e.toString());
      throw e;
    }
    if (reply.status() / 100 == 2) {
      return Optional.of(
          Fetcher.Response.of(URI.create(target), reply.headers(), reply.body(), limits).source());
    }
    String cause = "HTTP " + reply.status();
    if (reply.status() != 404) {
      logOnce(
          cause,
          target,
          cause + reply.headers().firstValue("Location").map(to -> " to " + to).orElse(""));
    }
    if (reply.status() >= 500) {
      throw new IOException(path + " answered " + cause);
    }
    return Optional.empty();
  }

  private void logOnce(String kind, String target, String cause) {
    if (loggedCauses.add(kind)) {
      LoggerFactory.getLogger(OwnPages.class)
          .warn(
              "An anonymous visitor cannot read {} ({}), so its links will not heal and it has no cards. Other pages with this cause are not logged.",
              target,
              cause);
    }
  }

  private OwnPort.Reply ask(String target, boolean asSecure) throws IOException {
    Integer number = environment.getProperty("local.server.port", Integer.class);
    if (number == null) {
      throw new IOException(
          "there is no embedded server to ask for pages; define a PageSource bean");
    }
    InetAddress bound = InetAddress.getByName(environment.getProperty("server.address", ""));
    InetAddress address = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    boolean secure =
        environment.getProperty("server.ssl.enabled", Boolean.class, true)
            && Stream.of("bundle", "key-store", "certificate")
                .anyMatch(key -> environment.containsProperty("server.ssl." + key));
    return port.get(
        new InetSocketAddress(address, number),
        secure,
        target,
        Map.of(
            HEADER,
            token,
            SECURE_HEADER,
            String.valueOf(asSecure),
            "User-Agent",
            "Pullquote",
            "Accept",
            "text/html,application/xhtml+xml,*/*;q=0.8"));
  }
}
