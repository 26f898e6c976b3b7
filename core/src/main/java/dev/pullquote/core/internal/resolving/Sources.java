package dev.pullquote.core.internal.resolving;

import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.core.internal.addresses.References;
import dev.pullquote.core.internal.addresses.TrackingParameters;
import dev.pullquote.text.Urls;
import java.net.URI;
import java.util.Optional;

/** Tells whether an annotation is of another document than the page at hand. */
final class Sources {
  private Sources() {}

  /** True unless both have addresses, and those differ in more than their spelling. */
  static boolean mayBe(String source, Page page, TrackingParameters tracking) {
    Optional<String> own = page.url();
    return own.isEmpty()
        || References.resolve(URI.create(own.get()), source)
            .map(
                other ->
                    plain(other.toString(), tracking).equals(plain(own.get(), tracking))
                        || (!source.contains("//")
                            && plain(own.get(), tracking).endsWith(plain(source, tracking))))
            .orElse(true);
  }

  private static String plain(String url, TrackingParameters tracking) {
    return Percent.decode(
        Urls.withoutFragment(tracking.removeFrom(url))
            .replaceFirst("^https?://(?:www\\.)?", "")
            .replaceFirst("/(?:index\\.html?)?(?=\\?|$)", ""));
  }
}
