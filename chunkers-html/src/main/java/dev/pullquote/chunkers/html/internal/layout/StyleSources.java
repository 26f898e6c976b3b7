package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.chunkers.html.internal.css.Conditions;
import dev.pullquote.chunkers.html.internal.css.Rule;
import dev.pullquote.chunkers.html.internal.css.RuleScanner;
import dev.pullquote.text.Urls;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Gathers a page's style rules from its {@code style} elements, links and imports. */
public final class StyleSources {
  private final Source source;
  private final RuleScanner scanner;
  private int loads;
  private long loadedLength;

  private StyleSources(Source source) {
    this.source = source;
    scanner = new RuleScanner(source.limits());
  }

  public static List<Rule> rules(Metadata metadata, Source source) {
    StyleSources sources = new StyleSources(source);
    String base = metadata.base();
    for (Element element : metadata.styles()) {
      String type = element.attr("type").strip();
      if (Conditions.media(element.attr("media"))
          && (type.isEmpty() || type.equalsIgnoreCase("text/css"))) {
        if (element.nameIs("style")) {
          sources.scanner.scan(
              Metadata.contentOf(element),
              (href, scan) -> sources.load(base, href, Set.of(), scan));
        } else {
          sources.load(base, element.attr("href"), Set.of(), sources.scanner::scan);
        }
      }
    }
    return sources.scanner.rules();
  }

  private void load(
      String base, String href, Set<URI> importers, BiConsumer<String, RuleScanner.Importer> scan) {
    Limits limits = source.limits();
    URI reference = resolve(base, href);
    if (reference == null
        || importers.contains(reference)
        || importers.size() > limits.get(Limit.NESTING)
        || loads >= limits.get(Limit.STYLESHEETS)
        || loadedLength > limits.get(Limit.PAGE_BYTES)) {
      return;
    }
    Set<URI> chain = new HashSet<>(importers);
    chain.add(reference);
    loads++;
    source
        .stylesheets()
        .load(reference)
        .ifPresent(
            css -> {
              loadedLength += css.length();
              scan.accept(css, (imported, its) -> load(reference.toString(), imported, chain, its));
            });
  }

  private static @Nullable URI resolve(String base, String href) {
    try {
      URI reference = new URI(Urls.legalize(Urls.withoutFragment(href.strip())));
      return href.isBlank() ? null : new URI(Urls.legalize(base.strip())).resolve(reference);
    } catch (URISyntaxException malformed) {
      return null;
    }
  }
}
