package dev.pullquote.web;

import static java.util.Objects.requireNonNull;

import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Urls;
import dev.pullquote.web.internal.cards.Cards;
import dev.pullquote.web.internal.pages.PageCache;
import dev.pullquote.web.internal.routes.Router;
import dev.pullquote.web.internal.routes.Sharing;
import dev.pullquote.web.internal.routes.Site;
import dev.pullquote.web.internal.routes.Visits;
import org.jspecify.annotations.Nullable;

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
  private final Router router;

  private WebHandler(Builder builder) {
    Pullquote pullquote = builder.pullquote;
    router =
        new Router(
            pullquote.limits(),
            new PageCache(pullquote, builder.pages, builder.cacheBytes),
            builder.origin,
            new Sharing(pullquote, builder.permalinks),
            new Visits(pullquote, builder.siteName, new Cards()));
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
    return new WebResponse(router.handle(request.request));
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
      this.origin = Site.originOf(Urls.require(origin));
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
