package dev.pullquote.web.internal.routes;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.text.Urls;
import dev.pullquote.web.internal.pages.Address;
import dev.pullquote.web.internal.pages.PageCache;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The site as one request sees it.
 *
 * @param origin its scheme, host and port
 * @param mount the URL of the handler
 * @param root the path that the application is deployed under
 */
public record Site(String origin, String mount, String root, PageCache pages) {
  static Site of(Request request, @Nullable String fixedOrigin, PageCache pages) {
    String base =
        Urls.normalize(request.base())
            .orElseThrow(() -> new BadInputException("the request's host is not valid"));
    String origin = fixedOrigin != null ? fixedOrigin : originOf(base);
    String path =
        base.substring(originOf(base).length(), base.length() - (base.endsWith("/") ? 1 : 0));
    return new Site(origin, origin + path, request.root(), pages);
  }

  /** Of a normalised URL. */
  public static String originOf(String url) {
    return url.substring(0, url.indexOf('/', "https://".length()));
  }

  String host() {
    return origin.substring(origin.indexOf("//") + 2);
  }

  /** The page at an address, with that address as its own. */
  public Page page(Address address) throws IOException {
    Optional<Address> inside = address.inside(root);
    Optional<Page> page = inside.isPresent() ? pages.get(inside.get()) : Optional.empty();
    return page.orElseThrow(() -> new Refusal(404, "there is no page at " + address))
        .withUrl(origin + address);
  }
}
