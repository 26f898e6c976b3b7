package dev.pullquote.web.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.web.PageSource;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Parsed pages, bounded by their size and refreshed when they change. Thread-safe. */
public final class PageCache {
  private static final int MAX_ADDRESSES = 10_000;

  /** What a page's tree and indexes take, at a generous guess, for each of its bytes. */
  private static final int HEAP_PER_BYTE = 15;

  /** Addresses that differ only in a tracking parameter share one parsed page. */
  private record Content(String base, String path, String digest) {}

  private record Seen(String version, Content content) {}

  /** The sheets are the digest of each stylesheet that reading the page asked for. */
  private record Parsed(Page page, int weight, Map<URI, String> sheets) {}

  private final Pullquote pullquote;
  private final PageSource source;
  private final Consumer<Boolean> lookups;
  private final Cache<Address, Seen> seen =
      Caffeine.newBuilder().maximumSize(MAX_ADDRESSES).build();
  private final Cache<Content, Parsed> parsed;

  /** The consumer is told of each lookup, and whether it found the page parsed. */
  public PageCache(
      Pullquote pullquote, PageSource source, long maxBytes, Consumer<Boolean> lookups) {
    this.lookups = lookups;
    this.pullquote = pullquote;
    this.source =
        source instanceof BundledSource bundled ? bundled.within(pullquote.limits()) : source;
    parsed =
        Caffeine.newBuilder()
            .maximumWeight(maxBytes)
            .weigher((Content content, Parsed page) -> page.weight())
            .build();
  }

  /** Forgets the page at a path, with any query. */
  public void evict(String path) {
    seen.asMap().keySet().removeIf(address -> address.path().equals(path));
    parsed.asMap().keySet().removeIf(content -> content.path().equals(path));
  }

  /** The heap that the parsed pages are reckoned to take. */
  public long bytes() {
    parsed.cleanUp();
    return parsed.policy().eviction().orElseThrow().weightedSize().orElse(0);
  }

  /**
   * The base is the site's origin and context path, by which a page may link to its stylesheets.
   */
  public Optional<Page> get(Address address, String base) throws IOException {
    String version = source.version(address.path(), address.query()).orElse(null);
    Seen last = seen.getIfPresent(address);
    Parsed known = null;
    if (last != null && last.version().equals(version) && last.content().base().equals(base)) {
      known = parsed.getIfPresent(last.content());
    }
    if (known != null) {
      lookups.accept(true);
      return Optional.of(known.page());
    }
    Source loaded = source.load(address.path(), address.query()).orElse(null);
    if (loaded == null) {
      return Optional.empty();
    }
    Source.Stylesheets sheets = reference -> loaded.stylesheets().load(withinSite(reference, base));
    Content content = new Content(base, address.path(), digest(loaded.bytes()));
    known = parsed.getIfPresent(content);
    if (known != null
        && !known.sheets().entrySet().stream()
            .allMatch(sheet -> digest(sheets.load(sheet.getKey())).equals(sheet.getValue()))) {
      parsed.asMap().remove(content, known);
      known = null;
    }
    lookups.accept(known != null);
    Page page = parsed.get(content, unused -> parse(loaded, sheets)).page();
    if (version != null) {
      seen.put(address, new Seen(version, content));
    }
    return Optional.of(page);
  }

  private Parsed parse(Source loaded, Source.Stylesheets sheets) {
    Map<URI, String> asked = new HashMap<>();
    Page page =
        pullquote.read(
            loaded.withStylesheets(
                reference -> {
                  Optional<String> css = sheets.load(reference);
                  asked.put(reference, digest(css));
                  return css;
                }));
    return new Parsed(
        page,
        (int) Math.min(Integer.MAX_VALUE, 1024 + (long) HEAP_PER_BYTE * loaded.bytes().remaining()),
        Map.copyOf(asked));
  }

  /**
   * A reference by the site's own address or context path, as a path that the page source knows.
   */
  private static URI withinSite(URI reference, String base) {
    URI site = URI.create(base + "/");
    URI absolute = site.resolve(reference);
    boolean isRooted = reference.isAbsolute() || reference.toString().startsWith("/");
    String path = Objects.toString(absolute.getRawPath(), "");
    if (!isRooted
        || !Fetcher.isSameOrigin(site, absolute)
        || !path.startsWith(site.getRawPath())
        || path.contains("//")) {
      return reference;
    }
    return URI.create(
        path.substring(site.getRawPath().length() - 1)
            + (absolute.getRawQuery() == null ? "" : "?" + absolute.getRawQuery()));
  }

  private static String digest(Optional<String> css) {
    return css.map(text -> digest(UTF_8.encode(text))).orElse("");
  }

  private static String digest(ByteBuffer bytes) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      sha.update(bytes);
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
