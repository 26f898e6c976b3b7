package dev.pullquote.selectors.xpath;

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
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * The {@code element-id} plugin: W3C {@code FragmentSelector}s that name an element. It describes
 * on request only, as the smallest enclosing element with an id, refined by a position.
 */
@AutoService({Selector.class, Matcher.class})
public final class IdSelectors implements Selector, Matcher {
  /** How the Web Annotation Data Model names HTML's fragment syntax. */
  private static final String SPECIFICATION = "http://tools.ietf.org/rfc/rfc3236";

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public IdSelectors() {}

  @Override
  public String name() {
    return "element-id";
  }

  @Override
  public Use use() {
    return Use.ON_REQUEST;
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return Dom.of(page).flatMap(dom -> dom.describe(span, dom::hasOwnId, IdSelectors::locatorOf));
  }

  @Override
  public boolean accepts(Locator locator) {
    return locator.type().equals(Locators.FRAGMENT)
        && !Locators.isDirective(locator)
        && (locator.has("conformsTo")
            || !String.valueOf(locator.properties().get("value"))
                .matches("(?s)#?(?:(?:char|line)=[\\d,]|epubcfi\\().*"))
        && (!locator.has("conformsTo")
            || String.valueOf(locator.properties().get("conformsTo")).contains("rfc3236"));
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    String value = locator.string("value");
    String id = value.startsWith("#") ? value.substring(1) : value;
    return Dom.of(search.page())
        .map(
            dom ->
                dom.matches(
                    dom
                        .structure()
                        .byId(id)
                        .or(() -> dom.structure().byId(Percent.decode(id)))
                        .stream()
                        .toList(),
                    search))
        .orElseGet(Stream::empty);
  }

  private static Locator locatorOf(Element element) {
    return Locator.of(Locators.FRAGMENT)
        .with("conformsTo", SPECIFICATION)
        .with("value", Percent.encode(element.id()));
  }
}
