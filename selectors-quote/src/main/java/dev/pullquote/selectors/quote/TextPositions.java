package dev.pullquote.selectors.quote;

import com.google.auto.service.AutoService;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The {@code position} plugin: W3C {@code TextPositionSelector}s, which count code points. It also
 * reads the fragments of RFC 5147.
 */
@AutoService({Selector.class, Matcher.class})
public final class TextPositions implements Selector, Matcher {
  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public TextPositions() {}

  @Override
  public String name() {
    return "position";
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return Optional.of(Locators.position(page, 0, span));
  }

  @Override
  public boolean accepts(Locator locator) {
    return locator.type().equals(Locators.POSITION) || PlainTextFragments.accepts(locator);
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    if (!locator.type().equals(Locators.POSITION)) {
      return PlainTextFragments.match(locator, search);
    }
    long start = locator.offset("start");
    long end = locator.offset("end");
    if (end < start) {
      throw new BadInputException(locator.type() + " has the field \"end\" before \"start\"");
    }
    Page page = search.page();
    if (end > search.scope().length()) {
      return Stream.empty();
    }
    int origin = page.toCodePoints(search.scope().start());
    OptionalInt last = page.fromCodePoints(origin + end);
    if (last.isEmpty()) {
      return Stream.empty();
    }
    Span span = new Span(page.fromCodePoints(origin + start).orElseThrow(), last.getAsInt());
    return search.scope().contains(span) ? Stream.of(Match.exact(span)) : Stream.empty();
  }
}
