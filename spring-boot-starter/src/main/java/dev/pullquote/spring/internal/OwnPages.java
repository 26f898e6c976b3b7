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
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.core.env.Environment;

/**
 * The pages that the application renders for an anonymous visitor. They are asked for over its own
 * port, so that all of its filters decide. A redirect, as to a login page, is no page.
 */
public final class OwnPages implements PageSource {
  static final String HEADER = "Pullquote-Visitor";

  private final String token = UUID.randomUUID().toString();
  private final Environment environment;
  private final Duration maxAge;
  private final Fetcher fetcher;

  public OwnPages(Environment environment, Duration maxAge, Limits limits) {
    this.environment = environment;
    this.maxAge = maxAge;
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .sslContext(OwnCertificate.context())
            .build();
    fetcher = new Fetcher(limits, client, Map.of(HEADER, token));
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
    return maxAge.toMillis() <= 0
        ? Optional.empty()
        : Optional.of(
            Long.toString(TimeUnit.NANOSECONDS.toMillis(System.nanoTime()) / maxAge.toMillis()));
  }

  private Optional<String> stylesheet(String page, URI reference) {
    try {
      Optional<String> path =
          Folder.sibling(page, reference).filter(found -> found.endsWith(".css"));
      return path.isEmpty()
          ? Optional.empty()
          : get(path.get(), Objects.toString(reference.getRawQuery(), "")).map(Source::decode);
    } catch (IOException | LimitException unseen) {
      return Optional.empty();
    }
  }

  private Optional<Source> get(String path, String query) throws IOException {
    // Spring reads a semicolon as the start of matrix parameters, and so as another path.
    if (!Folder.isPlain(path) || path.contains(";")) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          fetcher
              .get(
                  URI.create(
                      base()
                          + Urls.escape(path, "/-._~:@!$&*+,=")
                          + (query.isEmpty() ? "" : "?" + query)),
                  redirect -> false)
              .source());
    } catch (Fetcher.StatusException e) {
      if (e.status() >= 500) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private String base() throws IOException {
    String port = environment.getProperty("local.server.port");
    if (port == null) {
      throw new IOException(
          "there is no embedded server to ask for pages; define a PageSource bean");
    }
    InetAddress bound = InetAddress.getByName(environment.getProperty("server.address", ""));
    InetAddress address = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    String host =
        address.getHostAddress().contains(":")
            ? "[" + address.getHostAddress() + "]"
            : address.getHostAddress();
    boolean secure =
        environment.getProperty("server.ssl.enabled", Boolean.class, true)
            && Stream.of("bundle", "key-store", "certificate")
                .anyMatch(key -> environment.containsProperty("server.ssl." + key));
    return (secure ? "https://" : "http://")
        + host
        + ":"
        + port
        + environment.getProperty("server.servlet.context-path", "").replaceFirst("/$", "");
  }
}
