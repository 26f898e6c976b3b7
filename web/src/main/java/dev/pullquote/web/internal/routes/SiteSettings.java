package dev.pullquote.web.internal.routes;

import dev.pullquote.web.WebHandler;
import dev.pullquote.web.internal.cards.Brand;
import dev.pullquote.web.internal.pages.PublicPaths;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a handler's builder was told.
 *
 * @param origin the site's public one, or null to take each request's
 * @param allowedOrigins the other origins whose pages may post to the handler
 */
public record SiteSettings(
    @Nullable String origin,
    Set<String> allowedOrigins,
    PublicPaths paths,
    String siteName,
    Brand brand,
    WebHandler.Permalinks permalinks,
    WebHandler.Observer observer) {
  /** Whether the pages are on another origin than the handler is. */
  boolean isApart() {
    return origin != null && allowedOrigins.contains(origin);
  }
}
