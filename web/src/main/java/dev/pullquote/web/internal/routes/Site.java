package dev.pullquote.web.internal.routes;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.text.Urls;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.WebRequest;
import dev.pullquote.web.internal.pages.Address;
import dev.pullquote.web.internal.pages.PageCache;
import dev.pullquote.web.internal.pages.PublicPaths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * The site as one request sees it.
 *
 * @param origin its scheme, host and port
 * @param asked those of the request, which a proxy may have changed
 * @param mount the URL of the handler
 * @param root the path that the application is deployed under
 */
public record Site(
    String origin, String asked, String mount, String root, PublicPaths paths, PageCache pages) {
  static Site of(WebRequest request, SiteSettings settings, PageCache pages) {
    String base =
        Urls.normalize(request.base())
            .orElseThrow(() -> new BadInputException("the request's host is not valid"));
    String origin = settings.origin() != null ? settings.origin() : originOf(base);
    String path =
        base.substring(originOf(base).length(), base.length() - (base.endsWith("/") ? 1 : 0));
    return new Site(
        origin,
        originOf(base),
        (settings.isApart() ? originOf(base) : origin) + path,
        request.contextPath(),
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
    return read(address).map(page -> page.withUrl(origin + address));
  }

  private Optional<Page> read(Address address) throws IOException {
    Optional<Address> inside = address.inside(root).filter(paths::contains);
    return inside.isEmpty() ? Optional.empty() : pages.get(inside.get(), origin + root);
  }

  /** The URLs of a page: on the public origin, on the one that was asked, and its canonical one. */
  List<String> addressesOf(Address address) {
    List<String> addresses = new ArrayList<>(List.of(origin + address, asked + address));
    try {
      read(address).flatMap(Page::url).ifPresent(addresses::add);
    } catch (IOException | BadInputException e) {
      LoggerFactory.getLogger(WebHandler.class).debug("A page's canonical link is not known", e);
    }
    return addresses;
  }

  /** As {@link #find}, but a page that cannot be loaded or read is only logged. */
  Optional<Page> findQuietly(Address address) {
    try {
      return find(address);
    } catch (IOException | BadInputException e) {
      LoggerFactory.getLogger(WebHandler.class)
          .warn("Cannot read {}: {}", address.encodedPath(), e.getMessage());
      return Optional.empty();
    }
  }

  Page page(Address address) throws IOException {
    return find(address).orElseThrow(() -> new Refusal(404, "there is no page at " + address));
  }
}
