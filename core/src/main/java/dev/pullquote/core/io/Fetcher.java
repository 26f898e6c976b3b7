package dev.pullquote.core.io;

import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.text.Urls;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Fetches http and https URLs within the limits on time, redirects and size. Thread-safe. */
public final class Fetcher {
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final Limits limits;

  /** Nothing is connected or started until the first fetch. */
  public Fetcher(Limits limits) {
    this.limits = limits;
  }

  /** A document and the address that it came from, after redirects. */
  public record Response(URI url, Source source) {}

  /** The server answered, but with no document. */
  public static final class StatusException extends IOException {
    private static final long serialVersionUID = 1;

    private final int status;

    StatusException(URI url, int status) {
      super(
          url
              + " answered HTTP "
              + status
              + (status == 404 ? " (not found)" : "")
              + "; check the address, or save the page and give the file");
      this.status = status;
    }

    /** The HTTP status. */
    public int status() {
      return status;
    }
  }

  /** Fetches a URL, following only the redirects whose target is allowed. */
  public Response get(URI url, Predicate<URI> allowed) throws IOException {
    return get(url, allowed, deadline());
  }

  private Response get(URI url, Predicate<URI> allowed, long deadline) throws IOException {
    URI current = url;
    for (int redirects = 0; ; redirects++) {
      limits.check(Limit.REDIRECTS, redirects, "the way to " + url);
      Body body = new Body(current.toString());
      HttpResponse<?> response = send(current, body, deadline);
      Optional<String> location = response.headers().firstValue("Location");
      if (REDIRECTS.contains(response.statusCode()) && location.isPresent()) {
        URI from = current;
        current =
            resolve(from, location.get())
                .filter(allowed)
                .orElseThrow(
                    () ->
                        new IOException(
                            from
                                + " redirects to "
                                + location.get()
                                + ", which may not be fetched"));
      } else if (response.statusCode() / 100 != 2) {
        throw new StatusException(current, response.statusCode());
      } else {
        byte[] bytes = body.decoded(response.headers().firstValue("Content-Encoding").orElse(""));
        return new Response(
            current, Source.of(bytes, response.headers().firstValue("Content-Type").orElse("")));
      }
    }
  }

  /** Loads one page's stylesheets from its own origin, together within the time for one fetch. */
  public Source.Stylesheets stylesheetsFor(URI page) {
    long deadline = deadline();
    Predicate<URI> allowed = url -> isSameOrigin(page, url);
    return reference ->
        resolve(page, reference.toString())
            .filter(allowed)
            .flatMap(
                url -> {
                  try {
                    return Optional.of(get(url, allowed, deadline).source().decode());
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

  private static int port(URI url) {
    return url.getPort() >= 0 ? url.getPort() : url.getScheme().equals("https") ? 443 : 80;
  }

  private static Optional<URI> resolve(URI base, String reference) {
    try {
      String target = base.resolve(Urls.legalize(Urls.withoutFragment(reference))).toString();
      return Urls.normalize(target).map(URI::create);
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private long deadline() {
    return System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(limits.get(Limit.FETCH_MILLIS));
  }

  private HttpResponse<?> send(URI url, Body body, long deadline) throws IOException {
    if (url.getHost() == null || url.getPort() > 0xffff) {
      throw new IOException(url + " has no valid host and port; check the address");
    }
    HttpRequest request =
        HttpRequest.newBuilder(url)
            .header("User-Agent", "Pullquote")
            .header("Accept", "text/html,application/xhtml+xml,*/*;q=0.8")
            .header("Accept-Encoding", "gzip")
            .build();
    var pending =
        Client.INSTANCE.sendAsync(
            request, HttpResponse.BodyHandlers.ofByteArrayConsumer(body::accept));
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
    private final String subject;

    Body(String subject) {
      this.subject = subject;
    }

    void accept(Optional<byte[]> part) {
      if (part.isPresent()
          && (long) bytes.size() + part.get().length > limits.get(Limit.PAGE_BYTES)) {
        overflow.complete(true);
      } else {
        part.ifPresent(bytes::writeBytes);
      }
    }

    byte[] decoded(String encoding) throws IOException {
      if (encoding.isEmpty() || encoding.equalsIgnoreCase("identity")) {
        return bytes.toByteArray();
      }
      InputStream raw = new ByteArrayInputStream(bytes.toByteArray());
      try (InputStream in =
          encoding.equalsIgnoreCase("deflate")
              ? new InflaterInputStream(raw)
              : new GZIPInputStream(raw)) {
        return Inputs.read(in, limits, Limit.PAGE_BYTES, subject + ", decompressed,");
      } catch (IOException e) {
        throw new IOException(
            "cannot decompress " + subject + " (" + encoding + "); save the page and give the file",
            e);
      }
    }
  }

  private static final class Client {
    static final HttpClient INSTANCE =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  }
}
