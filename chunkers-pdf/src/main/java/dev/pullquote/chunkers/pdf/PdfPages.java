package dev.pullquote.chunkers.pdf;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The {@code pdf-page} plugin: Hypothesis's {@code PageSelector}, whose {@code index} counts from
 * 0. It also reads the W3C's form of that, a fragment such as {@code page=1}.
 */
@AutoService({Selector.class, Matcher.class})
public final class PdfPages implements Selector, Matcher {
  private static final String TYPE = "PageSelector";

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public PdfPages() {}

  @Override
  public String name() {
    return "pdf-page";
  }

  @Override
  public Set<String> mediaTypes() {
    return PdfChunker.TYPES;
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return page.pageNumberAt(span.start()).stream()
        .mapToObj(number -> Locator.of(TYPE).with("index", number - 1))
        .findFirst();
  }

  @Override
  public boolean accepts(Locator locator) {
    return locator.type().equals(TYPE) || Locators.pageNumberIn(locator).isPresent();
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    int number =
        Locators.pageNumberIn(locator)
            .orElseGet(() -> (int) Math.min(Integer.MAX_VALUE - 1, locator.offset("index")) + 1);
    return search
        .page()
        .printedPage(number)
        .filter(search.scope()::contains)
        .map(Match::exact)
        .stream();
  }
}
