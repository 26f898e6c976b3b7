package dev.pullquote.selectors.xpath;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.api.Structure;
import dev.pullquote.text.Locators;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** A page whose nodes are jsoup's. Nothing here changes them or fills their caches. */
record Dom(Page page, Structure structure, Document document) {
  static Optional<Dom> of(Page page) {
    Structure structure = page.structure().orElse(null);
    if (structure != null && structure.root() instanceof Document document) {
      return Optional.of(new Dom(page, structure, document));
    }
    return Optional.empty();
  }

  static Dom require(Page page) {
    return of(page)
        .orElseThrow(() -> new BadInputException("the page has no elements; read it from HTML"));
  }

  static boolean isText(@Nullable Node node) {
    return node instanceof TextNode || node instanceof DataNode;
  }

  Element body() {
    return document.body();
  }

  /** The text inside a node. A text node takes in the ones right after it, as a browser's does. */
  Optional<Span> spanOf(Node node) {
    Node last = node;
    while (isText(last) && isText(last.nextSibling())) {
      last = requireNonNull(last.nextSibling());
    }
    Optional<Span> first = structure.spanOf(node);
    if (last.equals(node) || first.isEmpty()) {
      return first;
    }
    return structure.spanOf(last).map(span -> new Span(first.get().start(), span.end()));
  }

  /** The text node that holds the character at an offset. */
  Node nodeAt(int offset) {
    return (Node) page.chunkAt(offset).node().orElseThrow();
  }

  /** The nearest element around a character that a plain path can name. */
  Element elementAt(int offset) {
    Element nearest = (Element) requireNonNull(nodeAt(offset).parentNode());
    for (Element at = nearest; at != null && !(at instanceof Document); at = at.parent()) {
      if (!SimplePath.canName(at)) {
        nearest = requireNonNull(at.parent());
      }
    }
    return nearest;
  }

  /** The smallest element that holds the span and passes a test. */
  private Optional<Element> around(Span span, Predicate<Element> test) {
    for (Element at = elementAt(span.start());
        at != null && !(at instanceof Document);
        at = at.parent()) {
      if (spanOf(at).orElseThrow().contains(span) && test.test(at)) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  /**
   * The locator of the element around the span, refined by a position unless the span is all of its
   * text.
   */
  Optional<Locator> describe(
      Span span, Predicate<Element> test, Function<Element, Locator> locatorOf) {
    if (!covers(span)) {
      return Optional.empty();
    }
    return around(span, test).map(element -> narrowed(locatorOf.apply(element), element, span));
  }

  private Locator narrowed(Locator locator, Element element, Span span) {
    Span whole = spanOf(element).orElseThrow();
    if (whole.equals(span)) {
      return locator;
    }
    return locator.refinedBy(Locators.position(page, whole.start(), span));
  }

  /** Whether the element has an id that leads to it. */
  boolean hasOwnId(Element element) {
    return !element.id().isEmpty()
        && structure.byId(element.id()).filter(element::equals).isPresent();
  }

  /** The node that a search is inside, or the document. */
  Node context(Search search) {
    return search.scopeNode().orElse(null) instanceof Node node ? node : document;
  }

  /** The nodes whose text is inside the search's scope. */
  Stream<Match> matches(List<?> nodes, Search search) {
    List<Match> matches = new ArrayList<>(1);
    for (Object node : nodes) {
      Optional<Span> span = spanOf((Node) node);
      if (span.isPresent() && search.scope().contains(span.get())) {
        matches.add(Match.exact(span.get()).withNode(node));
      }
    }
    return matches.stream();
  }

  /** False for the text of shadow trees, which no path reaches. */
  boolean covers(Span span) {
    return spanOf(body()).filter(whole -> whole.contains(span)).isPresent();
  }
}
