package dev.pullquote.web;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.internal.Encodings;
import dev.pullquote.api.internal.WebUrls;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.internal.Inputs;
import dev.pullquote.core.internal.Json;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Serves the script, answers it, and resolves permalinks. It keeps no state but caches, so any
 * number of copies can serve one site. Thread-safe.
 *
 * <pre>{@code
 * WebHandler handler = WebHandler.builder(Pullquote.create(), PageSource.folder(Path.of("site")))
 *     .origin("https://example.org").build();
 * }</pre>
 */
public final class WebHandler {
  private final Limits limits;
  private final PageCache pages;
  private final @Nullable String origin;
  private final Assets assets = new Assets();
  private final Sharing sharing;
  private final Visits visits;

  private WebHandler(Builder builder) {
    limits = builder.pullquote.limits();
    pages = new PageCache(builder.pullquote, builder.pages, builder.cacheBytes);
    origin = builder.origin;
    sharing = new Sharing(builder.pullquote, builder.permalinks);
    visits = new Visits(builder.pullquote, builder.siteName, new Cards());
  }

  /** Which sharers are given a permalink in place of the direct link. */
  public enum Permalinks {
    /** None. Permalinks made earlier still open. */
    NEVER,
    /** Those whose channel cannot carry the quote; the default. */
    WHERE_NEEDED,
    /** All, so that every shared link heals itself. */
    ALWAYS
  }

  /** For a facade and the site's pages. */
  public static Builder builder(Pullquote pullquote, PageSource pages) {
    return new Builder(pullquote, pages);
  }

  /** Answers a request. A bad one gets a 4xx status and {@code {"error": reason}}. */
  public WebResponse handle(WebRequest request) {
    try {
      return route(request);
    } catch (Refusal e) {
      return WebResponse.error(e.status, String.valueOf(e.getMessage()));
    } catch (BadInputException e) {
      return WebResponse.error(
          e instanceof LimitException ? 413 : 400, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(WebHandler.class).warn("A request failed", e);
      return e instanceof IOException
          ? WebResponse.error(502, "the page could not be loaded")
          : WebResponse.error(500, "the request failed; the server's log has the cause");
    }
  }

  private WebResponse route(WebRequest request) throws IOException {
    String path = request.path;
    boolean posts = path.equals("/share") || path.equals("/event") || path.equals("/resolve");
    if (!posts
        && !assets.has(path)
        && !path.startsWith(Permalink.PAGE)
        && !path.startsWith(Permalink.CARD)) {
      throw new Refusal(404, "there is nothing at this address");
    }
    if (posts
        ? !request.method.equals("POST")
        : !request.method.equals("GET") && !request.method.equals("HEAD")) {
      return WebResponse.error(405, "use " + (posts ? "POST" : "GET") + " here")
          .with("Allow", posts ? "POST" : "GET, HEAD");
    }
    if (assets.has(path)) {
      return assets.serve(request);
    }
    Site site = Site.of(request, origin, pages);
    return switch (path) {
      case "/share" -> sharing.share(site, body(request));
      case "/event" -> sharing.event(site, body(request));
      case "/resolve" -> sharing.resolve(site, body(request));
      default ->
          path.startsWith(Permalink.PAGE) ? visits.page(site, request) : visits.card(site, request);
    };
  }

  private Locator body(WebRequest request) {
    // Another site's page cannot send this type without the browser asking first.
    if (!request.header("Content-Type").toLowerCase(Locale.ROOT).startsWith("application/json")) {
      throw new Refusal(415, "send the body as application/json");
    }
    try {
      return Json.parseRequest(
          Encodings.decodeUnicode(
              Inputs.read(request.body, limits, Limit.REQUEST_BYTES, "the request"), "the request"),
          limits);
    } catch (IOException e) {
      throw new BadInputException("the request's body is incomplete", e);
    }
  }

  /** Configures a handler. Not thread-safe. */
  public static final class Builder {
    private final Pullquote pullquote;
    private final PageSource pages;
    private @Nullable String origin;
    private String siteName = "";
    private Permalinks permalinks = Permalinks.WHERE_NEEDED;
    private long cacheBytes = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);

    private Builder(Pullquote pullquote, PageSource pages) {
      this.pullquote = requireNonNull(pullquote);
      this.pages = requireNonNull(pages);
    }

    /**
     * The site's public scheme, host and port. Set it in production: the default is what each
     * request says, which a proxy may have changed and a visitor can choose.
     */
    public Builder origin(String origin) {
      this.origin = Site.originOf(WebUrls.require(origin));
      return this;
    }

    /** The name on quote cards; by default the host. */
    public Builder siteName(String siteName) {
      this.siteName = requireNonNull(siteName);
      return this;
    }

    /** Which sharers get permalinks. */
    public Builder permalinks(Permalinks permalinks) {
      this.permalinks = requireNonNull(permalinks);
      return this;
    }

    /** The heap that parsed pages may take; by default a quarter of it, up to 256 MB. */
    public Builder cacheBytes(long cacheBytes) {
      this.cacheBytes = cacheBytes;
      return this;
    }

    /** Returns the handler. */
    public WebHandler build() {
      return new WebHandler(this);
    }
  }
}
