package dev.pullquote.web;

import static java.util.Objects.requireNonNull;

import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.text.Urls;
import dev.pullquote.web.internal.cards.Brand;
import dev.pullquote.web.internal.pages.Address;
import dev.pullquote.web.internal.pages.PageCache;
import dev.pullquote.web.internal.pages.PublicPaths;
import dev.pullquote.web.internal.routes.QuietObserver;
import dev.pullquote.web.internal.routes.Router;
import dev.pullquote.web.internal.routes.Site;
import dev.pullquote.web.internal.routes.SiteSettings;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private final PageCache pages;
  private final Router router;

  private WebHandler(Builder builder) {
    SiteSettings settings =
        new SiteSettings(
            builder.origin,
            builder.allowedOrigins,
            builder.paths,
            builder.siteName,
            builder.brand,
            builder.permalinks,
            builder.observer);
    pages =
        new PageCache(
            builder.pullquote, builder.pages, builder.cacheBytes, builder.observer::lookedUp);
    router = new Router(builder.pullquote, pages, settings);
  }

  /**
   * Told what happens, without any of the reader's words, for metrics. It is called on many
   * threads.
   */
  public interface Observer {
    /** A reader chose the named sharer. */
    default void shared(String sharer) {}

    /** A permalink was opened. */
    default void visited(Resolution.Status status) {}

    /** A page was needed, and was in the cache or had to be parsed. */
    default void lookedUp(boolean cached) {}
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
    return router.handle(request);
  }

  /**
   * Forgets the cached page at a path of the application, such as {@code /posts/7}. Call it when
   * the page is edited or withdrawn.
   */
  public void evict(String path) {
    pages.evict(Address.parse(path).path());
  }

  /** The heap that the cache's pages are reckoned to take. */
  public long cachedBytes() {
    return pages.bytes();
  }

  /** Configures a handler. Not thread-safe. */
  public static final class Builder {
    private final Pullquote pullquote;
    private final PageSource pages;
    private @Nullable String origin;
    private Set<String> allowedOrigins = Set.of();
    private PublicPaths paths = PublicPaths.ALL;
    private Observer observer = new Observer() {};
    private String siteName = "";
    private Brand brand = Brand.PLAIN;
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
      this.origin = originOf(origin);
      return this;
    }

    /**
     * The other origins whose pages may use this handler as their script's endpoint; by default
     * none. If the site's own {@link #origin} is among them, its pages are taken to be hosted apart
     * from the handler.
     */
    public Builder allowedOrigins(String... origins) {
      allowedOrigins =
          Stream.of(origins).map(Builder::originOf).collect(Collectors.toUnmodifiableSet());
      return this;
    }

    /**
     * The only paths that are read and get permalinks; by default all. In a pattern such as {@code
     * /posts/**}, two stars stand for any segments, and a star or a {@code {name}} for part of one.
     */
    public Builder publicPaths(String... patterns) {
      paths = new PublicPaths(List.of(patterns));
      return this;
    }

    /** Who is told of shares, visits and the cache. */
    public Builder observer(Observer observer) {
      this.observer = new QuietObserver(requireNonNull(observer));
      return this;
    }

    /** The name on quote cards; by default the host. */
    public Builder siteName(String siteName) {
      this.siteName = requireNonNull(siteName);
      return this;
    }

    /** The colours of quote cards, each as in CSS: {@code #rgb} or {@code #rrggbb}. */
    public Builder cardColors(String background, String text, String accent) {
      brand = brand.withColors(background, text, accent);
      return this;
    }

    /**
     * The logo on quote cards, as a PNG, JPEG or GIF image. It is scaled to at most 280 by 80
     * pixels.
     */
    public Builder cardLogo(byte[] image) {
      brand = brand.withLogo(image);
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

    /** As browsers write one, without a default port. */
    private static String originOf(String url) {
      return Site.originOf(Urls.require(url))
          .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
    }
  }
}
