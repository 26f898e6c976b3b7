package dev.pullquote.core.io;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fetches http and https URLs within the limits on time, redirects and size. Thread-safe. */
public final class Fetcher {
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final Limits limits;

  private final Supplier<HttpClient> client;
  private final Map<String, String> headers;

  /** Through the usual proxy settings. Nothing is connected or started until the first fetch. */
  public Fetcher(Limits limits) {
    this.limits = limits;
    client = () -> Client.INSTANCE;
    headers = Map.of();
  }

  /** With a client that follows no redirects itself, and headers for each request. */
  public Fetcher(Limits limits, HttpClient client, Map<String, String> headers) {
    this.limits = limits;
    this.client = () -> client;
    this.headers = Map.copyOf(headers);
  }

  private Fetcher(Fetcher other, Map<String, String> headers) {
    limits = other.limits;
    client = other.client;
    this.headers = Map.copyOf(headers);
  }

  /**
   * A copy that sends these headers to the host that is asked, and to no other that it redirects
   * to.
   *
   * @throws BadInputException if one is malformed, or is the client's own to set
   */
  public Fetcher withHeaders(Map<String, String> headers) {
    headers.forEach(
        (name, value) -> {
          try {
            HttpRequest.newBuilder().header(name, value);
          } catch (IllegalArgumentException e) {
            // The value may be a secret, and so is not repeated.
            throw new BadInputException(
                "the header \"" + name + "\" is malformed, or cannot be set", e);
          }
        });
    return new Fetcher(this, headers);
  }

  /** A document and the address that it came from, after redirects. */
  public record Response(URI url, Source source) {
    /**
     * For a body that came by another client: decompresses it, and takes its type from the headers.
     */
    public static Response of(URI url, HttpHeaders headers, byte[] body, Limits limits)
        throws IOException {
      return new Response(url, Bodies.sourceOf(body, headers, limits, url.toString()));
    }
  }

  /** The server answered, but with no document. */
  public static final class StatusException extends IOException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final @Nullable Duration retryAfter;

    StatusException(URI url, int status, String location) {
      super(url + " redirects to " + location + ", which may not be fetched");
      this.status = status;
      retryAfter = null;
    }

    StatusException(URI url, int status, HttpHeaders headers) {
      super(
          url
              + " answered HTTP "
              + status
              + (status == 404 ? " (not found)" : "")
              + "; check the address, or save the page and give the file");
      this.status = status;
      retryAfter = headers.firstValue("Retry-After").flatMap(StatusException::delayOf).orElse(null);
    }

    /** How long the server asks to be left alone. */
    public Optional<Duration> retryAfter() {
      return Optional.ofNullable(retryAfter);
    }

    private static Optional<Duration> delayOf(String header) {
      try {
        return Optional.of(
            header.matches("\\d{1,9}")
                ? Duration.ofSeconds(Long.parseLong(header))
                : Duration.between(
                    Instant.now(),
                    DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from)));
      } catch (DateTimeException malformed) {
        return Optional.empty();
      }
    }

    /** The HTTP status. */
    public int status() {
      return status;
    }
  }

  /**
   * Fetches a URL, following only the redirects whose target is allowed. Cookies last for this one
   * fetch.
   */
  public Response get(URI url, Predicate<URI> allowed) throws IOException {
    return get(url, allowed, deadline());
  }

  private Response get(URI url, Predicate<URI> allowed, long deadline) throws IOException {
    URI current = url;
    CookieManager cookies = new CookieManager();
    for (int redirects = 0; ; redirects++) {
      limits.check(Limit.REDIRECTS, redirects, "the way to " + url);
      Body body = new Body();
      HttpResponse<?> response =
          send(current, isSameHost(url, current) ? headers : Map.of(), cookies, body, deadline);
      cookies.put(current, response.headers().map());
      Optional<String> location = response.headers().firstValue("Location");
      if (REDIRECTS.contains(response.statusCode()) && location.isPresent()) {
        URI from = current;
        // A header's bytes are given as Latin-1, and a server that does not escape them means them
        // as they are.
        String target =
            Pattern.compile("[\\x80-\\xff]")
                .matcher(location.get())
                .replaceAll(
                    raw ->
                        "%"
                            + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits((byte) raw.group().charAt(0)));
        current =
            References.resolve(from, target)
                .filter(allowed)
                .orElseThrow(() -> new StatusException(from, response.statusCode(), target));
      } else if (response.statusCode() / 100 != 2) {
        throw new StatusException(current, response.statusCode(), response.headers());
      } else {
        return Response.of(current, response.headers(), body.bytes.toByteArray(), limits);
      }
    }
  }

  /** Loads one page's stylesheets from its own origin, together within the time for one fetch. */
  public Source.Stylesheets stylesheetsFor(URI page) {
    long deadline = deadline();
    Predicate<URI> allowed = url -> isSameOrigin(page, url);
    return reference ->
        References.resolve(page, reference.toString())
            .filter(allowed)
            .flatMap(
                url -> {
                  try {
                    return Optional.of(Texts.decode(get(url, allowed, deadline).source()));
                  } catch (IOException | LimitException unseen) {
                    return Optional.empty();
                  }
                });
  }

  /** Whether scheme, host and port are the same. */
  public static boolean isSameOrigin(URI a, URI b) {
    return a.getScheme().equals(b.getScheme())
        && a.getHost() != null
        && a.getHost().equals(b.getHost())
        && port(a) == port(b);
  }

  /** The same origin, or the same host now with TLS on its usual port. */
  private static boolean isSameHost(URI asked, URI now) {
    return isSameOrigin(asked, now)
        || (Objects.equals(asked.getHost(), now.getHost())
            && port(asked) == 80
            && now.getScheme().equals("https")
            && port(now) == 443);
  }

  private static int port(URI url) {
    int usual = url.getScheme().equals("https") ? 443 : 80;
    return url.getPort() >= 0 ? url.getPort() : usual;
  }

  private long deadline() {
    return System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(limits.get(Limit.FETCH_MILLIS));
  }

  private HttpResponse<?> send(
      URI url, Map<String, String> more, CookieManager cookies, Body body, long deadline)
      throws IOException {
    if (url.getHost() == null || url.getPort() > 0xffff) {
      throw new IOException(url + " has no valid host and port; check the address");
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url)
            .header("User-Agent", "Pullquote")
            .header("Accept", "text/html,application/xhtml+xml,*/*;q=0.8")
            .header("Accept-Encoding", "gzip");
    more.forEach(request::setHeader);
    // The manager writes cookies that have a Max-Age in a form that servers have dropped.
    cookies.getCookieStore().getCookies().forEach(cookie -> cookie.setVersion(0));
    List<String> jar = cookies.get(url, Map.of()).getOrDefault("Cookie", List.of());
    if (!jar.isEmpty()) {
      request.header("Cookie", String.join("; ", jar));
    }
    var pending =
        client
            .get()
            .sendAsync(
                request.build(), HttpResponse.BodyHandlers.ofByteArrayConsumer(body::accept));
    try {
      CompletableFuture.anyOf(pending, body.overflow)
          .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (body.overflow.isDone()) {
        throw limits.exceeded(Limit.PAGE_BYTES, url.toString());
      }
      return pending.get();
    } catch (TimeoutException e) {
      throw limits.exceeded(Limit.FETCH_MILLIS, "fetching " + url);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("fetching " + url + " was interrupted", e);
    } catch (ExecutionException e) {
      String cause =
          e.getCause() instanceof ConnectException
              ? "the host is unknown or refused the connection"
              : String.valueOf(e.getCause());
      throw new IOException("cannot fetch " + url + ": " + cause + "; check the address", e);
    } finally {
      pending.cancel(true);
    }
  }

  /** A response's bytes, which stop being kept at the limit. */
  private final class Body {
    final CompletableFuture<Boolean> overflow = new CompletableFuture<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    void accept(Optional<byte[]> part) {
      if (part.isPresent()
          && (long) bytes.size() + part.get().length > limits.get(Limit.PAGE_BYTES)) {
        overflow.complete(true);
      } else {
        part.ifPresent(bytes::writeBytes);
      }
    }
  }

  private static final class Client {
    static final HttpClient INSTANCE =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(new Proxies(System.getenv()))
            .build();
  }
}
