package dev.pullquote.core;

import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.core.io.References;
import dev.pullquote.text.Urls;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** One spelling of each document that some sources name. */
  static List<String> documentsAmong(List<String> sources, TrackingParameters tracking) {
    Map<String, String> documents = new LinkedHashMap<>();
    sources.forEach(source -> documents.putIfAbsent(plain(source, tracking), source));
    return List.copyOf(documents.values());
  }

  private static String plain(String url, TrackingParameters tracking) {
    return Percent.decode(
        Urls.withoutFragment(tracking.removeFrom(Urls.normalize(url).orElse(url)))
            .replaceFirst("^(https?://[^/?]*):(?:80|443)(?=/)", "$1")
            .replaceFirst("^https?://(?:www\\.)?", "")
            .replaceFirst("/(?:index\\.html?)?(?=\\?|$)", ""));
  }
}
