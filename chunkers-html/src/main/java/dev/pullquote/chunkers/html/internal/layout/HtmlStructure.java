package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Span;
import dev.pullquote.api.Structure;
import dev.pullquote.chunkers.html.internal.css.CssSelector;
import dev.pullquote.chunkers.html.internal.css.Matching;
import dev.pullquote.chunkers.html.internal.css.SelectorParser;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import dev.pullquote.chunkers.html.internal.dom.NodeSpans;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/** A parsed document as a page's {@link Structure}. It only ever reads the tree. */
public final class HtmlStructure implements Structure {
  /** A rendered heading or element with an id, and where its text starts. */
  record Target(int offset, Element element) {}

  private final Document document;
  private final Element body;
  private final List<Target> targets;
  private final Limits limits;

  // Built on first use. Threads may race, but they build equal maps.
  private volatile @Nullable NodeSpans spans;
  private volatile @Nullable Map<String, Element> ids;

  public HtmlStructure(Document document, Element body, List<Target> targets, Limits limits) {
    this.document = document;
    this.body = body;
    this.targets = targets;
    this.limits = limits;
  }

  @Override
  public Document root() {
    return document;
  }

  @Override
  public Optional<Span> spanOf(Object node) {
    NodeSpans known = spans;
    if (known == null) {
      known = new NodeSpans(body);
      spans = known;
    }
    return node instanceof Node own ? known.of(own) : Optional.empty();
  }

  @Override
  public List<Object> select(String css, Object within, Deadline deadline) {
    List<CssSelector> selectors = SelectorParser.parse(css, limits);
    deadline.check();
    if (within instanceof Element scope) {
      return new Matching(deadline::check, scope).select(selectors, scope, Integer.MAX_VALUE);
    }
    return List.of();
  }

  @Override
  public Optional<Object> byId(String id) {
    Map<String, Element> known = ids;
    if (known == null) {
      known = collectIds();
      ids = known;
    }
    return Optional.ofNullable(known.get(id));
  }

  @Override
  public Optional<String> idNear(int offset) {
    for (int i = targets.size() - 1; i >= 0; i--) {
      Element element = targets.get(i).element();
      if (targets.get(i).offset() <= offset && isTarget(element)) {
        return Optional.of(element.id());
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> headingAbove(int offset) {
    for (int i = targets.size() - 1; i >= 0; i--) {
      Element heading = targets.get(i).element();
      if (targets.get(i).offset() <= offset && isHeading(heading)) {
        // Generators put the id on a heading, on an anchor in it, or on the section that it opens.
        Element anchor =
            heading.stream().skip(1).filter(inner -> inner.hasAttr("id")).findFirst().orElse(null);
        Element section = heading.previousElementSibling() == null ? heading.parent() : null;
        return Stream.of(
                heading, anchor, section != null && section.nameIs("section") ? section : null)
            .filter(holder -> holder != null && isTarget(holder))
            .findFirst()
            .map(Element::id);
      }
    }
    return Optional.empty();
  }

  static boolean isHeading(Element element) {
    String name = element.normalName();
    return name.length() == 2
        && name.charAt(0) == 'h'
        && name.charAt(1) >= '1'
        && name.charAt(1) <= '6';
  }

  private boolean isTarget(Element element) {
    return !element.id().isEmpty() && byId(element.id()).filter(element::equals).isPresent();
  }

  private Map<String, Element> collectIds() {
    Map<String, Element> found = new HashMap<>();
    NodeTraversor.filter(
        (node, depth) -> {
          if (node instanceof Element element && !element.id().isEmpty()) {
            found.putIfAbsent(element.id(), element);
          }
          return BrowserParser.isInert(node)
              ? NodeFilter.FilterResult.SKIP_CHILDREN
              : NodeFilter.FilterResult.CONTINUE;
        },
        document);
    return found;
  }
}
