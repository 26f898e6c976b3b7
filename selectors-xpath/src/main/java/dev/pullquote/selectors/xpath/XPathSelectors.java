package dev.pullquote.selectors.xpath;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * The {@code xpath} plugin: W3C {@code XPathSelector}s in XPath 1.0. It describes on request only,
 * as the smallest enclosing element refined by a position.
 */
@AutoService({Selector.class, Matcher.class})
public final class XPathSelectors implements Selector, Matcher {
  static final String TYPE = "XPathSelector";

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public XPathSelectors() {}

  @Override
  public String name() {
    return "xpath";
  }

  @Override
  public Use use() {
    return Use.ON_REQUEST;
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return Dom.of(page)
        .flatMap(dom -> dom.describe(span, any -> true, element -> locatorOf(dom, element)));
  }

  @Override
  public boolean accepts(Locator locator) {
    return locator.type().equals(TYPE);
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    String expression = locator.string("value");
    return Dom.of(search.page())
        .map(
            dom ->
                dom.matches(
                    XPaths.select(dom, expression, dom.context(search), search.deadline(), "value"),
                    search))
        .orElseGet(Stream::empty);
  }

  static Locator locatorOf(Dom dom, Element element) {
    return Locator.of(TYPE).with("value", SimplePath.of(element, dom.document()));
  }
}
