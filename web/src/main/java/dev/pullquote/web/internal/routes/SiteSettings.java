package dev.pullquote.web.internal.routes;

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
    PermalinkUse permalinks,
    Metrics metrics) {
  /** The name by which a site sets the level of the handler's log. */
  static final String LOGGER = "dev.pullquote.web.WebHandler";

  /** Which sharers are given a permalink. */
  public enum PermalinkUse {
    NEVER,
    WHERE_NEEDED,
    ALWAYS
  }

  /** Whether the pages are on another origin than the handler is. */
  boolean isApart() {
    return origin != null && allowedOrigins.contains(origin);
  }
}
