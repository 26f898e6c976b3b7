package dev.pullquote.web.internal.pages;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.web.PageSource;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;

/** Parsed pages, bounded by their size and refreshed when they change. Thread-safe. */
public final class PageCache {
  private static final int MAX_ADDRESSES = 10_000;

  /** What a page's tree and indexes take, at a generous guess, for each of its bytes. */
  private static final int HEAP_PER_BYTE = 15;

  /** Addresses that differ only in a tracking parameter share one parsed page. */
  private record Content(String path, String digest) {}

  private record Seen(String version, Content content) {}

  private record Parsed(Page page, int weight) {}

  private final Pullquote pullquote;
  private final PageSource source;
  private final Cache<Address, Seen> seen =
      Caffeine.newBuilder().maximumSize(MAX_ADDRESSES).build();
  private final Cache<Content, Parsed> parsed;

  public PageCache(Pullquote pullquote, PageSource source, long maxBytes) {
    this.pullquote = pullquote;
    this.source =
        source instanceof BoundedPages bounded ? bounded.within(pullquote.limits()) : source;
    parsed =
        Caffeine.newBuilder()
            .maximumWeight(maxBytes)
            .weigher((Content content, Parsed page) -> page.weight())
            .build();
  }

  public Optional<Page> get(Address address) throws IOException {
    String version = source.version(address.path(), address.query()).orElse(null);
    Seen last = seen.getIfPresent(address);
    Parsed known =
        last != null && last.version().equals(version) ? parsed.getIfPresent(last.content()) : null;
    if (known != null) {
      return Optional.of(known.page());
    }
    Source loaded = source.load(address.path(), address.query()).orElse(null);
    if (loaded == null) {
      return Optional.empty();
    }
    Content content = new Content(address.path(), digest(loaded));
    int weight =
        (int) Math.min(Integer.MAX_VALUE, 1024 + (long) HEAP_PER_BYTE * loaded.bytes().remaining());
    Page page = parsed.get(content, unused -> new Parsed(pullquote.read(loaded), weight)).page();
    if (version != null) {
      seen.put(address, new Seen(version, content));
    }
    return Optional.of(page);
  }

  private static String digest(Source source) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      sha.update(source.bytes());
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
