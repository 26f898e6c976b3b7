package dev.pullquote.selectors.xpath;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * The {@code range} plugin. It writes W3C {@code RangeSelector}s whose ends are XPaths refined by
 * positions. It reads those with any selectors as ends, Hypothesis's {@code RangeSelector}, and the
 * untyped form of xpath-range and Annotator.js.
 */
@AutoService({Selector.class, Matcher.class})
public final class RangeSelectors implements Selector, Matcher {
  private static final String TYPE = "RangeSelector";
  private static final int MAX_ENDS = 250_000;

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public RangeSelectors() {}

  @Override
  public String name() {
    return "range";
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return Dom.of(page)
        .filter(dom -> dom.covers(span))
        .map(
            dom ->
                Locator.of(TYPE)
                    .with("startSelector", point(dom, dom.elementAt(span.start()), span.start()))
                    .with("endSelector", point(dom, dom.elementAt(span.end() - 1), span.end())));
  }

  @Override
  public boolean accepts(Locator locator) {
    return locator.type().equals(TYPE)
        || (locator.type().isEmpty()
            && Stream.of("start", "end", "startOffset", "endOffset").anyMatch(locator::has));
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    if (locator.type().isEmpty()) {
      return byPaths(locator, "start", "end", search);
    } else if (locator.has("startContainer") || locator.has("endContainer")) {
      return byPaths(locator, "startContainer", "endContainer", search);
    }
    return bySelectors(locator.locator("startSelector"), locator.locator("endSelector"), search);
  }

  private static Locator point(Dom dom, Element element, int offset) {
    return XPathSelectors.locatorOf(dom, element)
        .refinedBy(
            Locators.position(
                dom.page(), dom.spanOf(element).orElseThrow().start(), new Span(offset, offset)));
  }

  private static Stream<Match> byPaths(
      Locator locator, String startField, String endField, Search search) {
    XPathRange paths =
        new XPathRange(
            locator.string(startField),
            offset(locator, "startOffset"),
            locator.string(endField),
            offset(locator, "endOffset"));
    return Dom.of(search.page())
        .flatMap(
            dom -> paths.toRange(dom, dom.context(search), search.deadline(), startField, endField))
        .map(DomRange::span)
        .filter(search.scope()::contains)
        .map(Match::exact)
        .stream();
  }

  private static int offset(Locator locator, String field) {
    return (int) Math.min(locator.offset(field), Integer.MAX_VALUE);
  }

  /** From where each start begins up to where the next end begins (Web Annotation, 4.2.8). */
  private static Stream<Match> bySelectors(
      Locator startSelector, Locator endSelector, Search search) {
    NavigableMap<Integer, Match> ends = new TreeMap<>();
    search
        .find(endSelector)
        .limit(MAX_ENDS)
        .forEach(end -> ends.putIfAbsent(end.span().start(), end));
    return search
        .find(startSelector)
        .mapMulti(
            (start, ranges) -> {
              int from = start.span().start();
              Map.Entry<Integer, Match> next = ends.higherEntry(from);
              if (next != null) {
                Match end = next.getValue();
                int to =
                    end.node().isPresent()
                        ? DomRange.visibleEnd(search.page(), from, next.getKey())
                        : next.getKey();
                ranges.accept(start.and(end, new Span(from, to)));
              }
            });
  }
}
