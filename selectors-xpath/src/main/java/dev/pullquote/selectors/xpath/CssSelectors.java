package dev.pullquote.selectors.xpath;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * The {@code css} plugin: W3C {@code CssSelector}s. It describes on request only, as the smallest
 * enclosing element, from the nearest id, refined by a position.
 */
@AutoService({Selector.class, Matcher.class})
public final class CssSelectors implements Selector, Matcher {
  private static final String TYPE = "CssSelector";
  private static final Pattern PLAIN_ID = Pattern.compile("[A-Za-z_][\\w-]*");

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public CssSelectors() {}

  @Override
  public String name() {
    return "css";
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
    // Readium writes the name in capitals.
    return locator.type().equalsIgnoreCase(TYPE);
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    String css = locator.string("value");
    return Dom.of(search.page())
        .map(
            dom ->
                dom.matches(
                    dom.structure().select(css, dom.context(search), search.deadline()), search))
        .orElseGet(Stream::empty);
  }

  private static Locator locatorOf(Dom dom, Element element) {
    Deque<String> steps = new ArrayDeque<>();
    Element at = element;
    for (;
        !at.equals(dom.body()) && !isOnlyOneWithItsId(dom, at);
        at = requireNonNull(at.parent())) {
      steps.push(at.normalName() + ":nth-of-type(" + SimplePath.positionOf(at) + ")");
    }
    steps.push(at.equals(dom.body()) ? "body" : "#" + at.id());
    return Locator.of(TYPE).with("value", String.join(" > ", steps));
  }

  private static boolean isOnlyOneWithItsId(Dom dom, Element element) {
    return PLAIN_ID.matcher(element.id()).matches()
        && dom.structure()
                .select("#" + element.id(), dom.document(), new Deadline(Limits.defaults()))
                .size()
            == 1;
  }
}
