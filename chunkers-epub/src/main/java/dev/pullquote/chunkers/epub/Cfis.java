package dev.pullquote.chunkers.epub;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The {@code epub-cfi} plugin: EPUB Canonical Fragment Identifiers, as {@code FragmentSelector}s
 * and in links. It writes the standard's form. It reads that first, and epub.js's where the
 * standard's does not fit or stored words confirm the other.
 */
@AutoService({Selector.class, Matcher.class})
public final class Cfis implements Selector, Matcher {
  private static final String SPECIFICATION = "http://www.idpf.org/epub/linking/cfi/epub-cfi.html";
  private static final String OPENING = "epubcfi(";

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public Cfis() {}

  @Override
  public String name() {
    return "epub-cfi";
  }

  @Override
  public Set<String> mediaTypes() {
    return Set.of(EpubChunker.TYPE);
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return Book.of(page)
        .flatMap(book -> CfiWriter.write(book, span))
        .map(
            cfi ->
                Locator.of(Locators.FRAGMENT).with("conformsTo", SPECIFICATION).with("value", cfi));
  }

  @Override
  public boolean accepts(Locator locator) {
    if (locator.type().equals(Locators.LINK)) {
      return EpubChunker.TYPE.equals(locator.string("mediaType", ""))
          && Percent.decode(locator.string(Locators.URL)).contains(OPENING);
    }
    return locator.type().equals(Locators.FRAGMENT)
        && (SPECIFICATION.equals(locator.properties().get("conformsTo"))
            || String.valueOf(locator.properties().get("value")).startsWith(OPENING));
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    String value =
        locator.type().equals(Locators.LINK)
            ? Percent.decode(locator.string(Locators.URL))
            : locator.string("value");
    CfiReader cfi = new CfiReader(value.substring(Math.max(0, value.indexOf(OPENING))));
    Book book = Book.of(search.page()).orElse(null);
    if (book == null) {
      return Stream.empty();
    }
    Optional<Span> standard = cfi.spanIn(book, false);
    Optional<Span> other =
        cfi.spanIn(book, true).filter(span -> !standard.equals(Optional.of(span)));
    return Stream.concat(
            standard.map(Match::exact).stream(),
            other
                .map(span -> Match.exact(span).withEvidence(standard.isEmpty() ? Match.CERTAIN : 0))
                .stream())
        .filter(match -> search.scope().contains(match.span()))
        .sorted(Comparator.comparingInt(match -> match.span().start()));
  }
}
