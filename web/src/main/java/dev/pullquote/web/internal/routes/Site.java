package dev.pullquote.web.internal.routes;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.text.Urls;
import dev.pullquote.web.internal.pages.Address;
import dev.pullquote.web.internal.pages.PageCache;
import dev.pullquote.web.internal.pages.PublicPaths;
import java.io.IOException;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * The site as one request sees it.
 *
 * @param origin its scheme, host and port
 * @param mount the URL of the handler
 * @param root the path that the application is deployed under
 */
public record Site(String origin, String mount, String root, PublicPaths paths, PageCache pages) {
  static Site of(Request request, SiteSettings settings, PageCache pages) {
    String base =
        Urls.normalize(request.base())
            .orElseThrow(() -> new BadInputException("the request's host is not valid"));
    String origin = settings.origin() != null ? settings.origin() : originOf(base);
    String path =
        base.substring(originOf(base).length(), base.length() - (base.endsWith("/") ? 1 : 0));
    return new Site(
        origin,
        (settings.isApart() ? originOf(base) : origin) + path,
        request.root(),
        settings.paths(),
        pages);
  }

  /** Of a normalised URL. */
  public static String originOf(String url) {
    return url.substring(0, url.indexOf('/', "https://".length()));
  }

  String host() {
    return origin.substring(origin.indexOf("//") + 2);
  }

  /**
   * The page at an address, with that address as its own; empty if there is none that may be read.
   */
  Optional<Page> find(Address address) throws IOException {
    Optional<Address> inside = address.inside(root).filter(paths::contains);
    if (inside.isEmpty()) {
      return Optional.empty();
    }
    return pages.get(inside.get(), origin + root).map(page -> page.withUrl(origin + address));
  }

  /** As {@link #find}, but a page that cannot be loaded or read is only logged. */
  Optional<Page> findQuietly(Address address) {
    try {
      return find(address);
    } catch (IOException | BadInputException e) {
      LoggerFactory.getLogger(SiteSettings.LOGGER)
          .warn("Cannot read {}: {}", address.encodedPath(), e.getMessage());
      return Optional.empty();
    }
  }

  Page page(Address address) throws IOException {
    return find(address).orElseThrow(() -> new Refusal(404, "there is no page at " + address));
  }
}
