package dev.pullquote.selectors.xpath;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * A range between two points of an HTML page's jsoup tree. Immutable, and always normalised: it
 * runs forwards, from inside the first text node that it covers to inside the last.
 *
 * <pre>{@code
 * Span span = DomRange.between(page, firstNode, 2, lastNode, 0).orElseThrow().span();
 * }</pre>
 *
 * <p>Offsets count UTF-16 units in a text node and children in an element, as the DOM's do.
 */
public final class DomRange {
  private final Dom dom;
  private final Span span;

  private DomRange(Dom dom, Span span) {
    this.dom = dom;
    this.span = span;
  }

  /** The range of a non-empty span. */
  public static DomRange of(Page page, Span span) {
    if (span.isEmpty() || !page.whole().contains(span)) {
      throw new BadInputException("a range needs a non-empty span inside the page's text");
    }
    return new DomRange(Dom.require(page), span);
  }

  /**
   * The range between two points in either order, or empty if it holds no text. One that ends at
   * the very start of a node, as after a triple click, ends with the last visible character before
   * it.
   *
   * @throws BadInputException if a point is not in the page's body
   */
  public static Optional<DomRange> between(
      Page page, Node anchor, int anchorOffset, Node focus, int focusOffset) {
    Dom dom = Dom.require(page);
    int first = offsetOf(dom, anchor, anchorOffset);
    int second = offsetOf(dom, focus, focusOffset);
    if (first <= second) {
      return ending(dom, first, second, focusOffset == 0);
    }
    return ending(dom, second, first, anchorOffset == 0);
  }

  /** The page's jsoup document, to pick nodes from. It must not be changed. */
  public static Document document(Page page) {
    return Dom.require(page).document();
  }

  static Optional<DomRange> ending(Dom dom, int start, int end, boolean beforeNode) {
    int last = beforeNode ? visibleEnd(dom.page(), start, end) : end;
    return start < last ? Optional.of(new DomRange(dom, new Span(start, last))) : Optional.empty();
  }

  static int visibleEnd(Page page, int start, int end) {
    int last = end;
    while (last > start
        && (Spaces.is(page.text().charAt(last - 1)) || !page.chunkAt(last - 1).visible())) {
      last--;
    }
    return last;
  }

  /** The span of the page's text. */
  public Span span() {
    return span;
  }

  /** The text, as the DOM's {@code Range.toString()} gives it. */
  public String text() {
    return dom.page().text(span);
  }

  /** The text node that the range starts in. */
  public Node startContainer() {
    return dom.nodeAt(span.start());
  }

  /** The offset in {@link #startContainer}. */
  public int startOffset() {
    return span.start() - dom.page().chunkAt(span.start()).start();
  }

  /** The text node that the range ends in. */
  public Node endContainer() {
    return dom.nodeAt(span.end() - 1);
  }

  /** The offset in {@link #endContainer}. */
  public int endOffset() {
    return span.end() - dom.page().chunkAt(span.end() - 1).start();
  }

  /** The text nodes that the range covers, wholly or in part, in order. */
  public List<Node> textNodes() {
    List<Node> nodes = new ArrayList<>();
    for (int at = span.start(); at < span.end(); at = dom.page().chunkAt(at).end()) {
      nodes.add(dom.nodeAt(at));
    }
    return List.copyOf(nodes);
  }

  /** The part inside a container, or empty if there is none. */
  public Optional<DomRange> limitTo(Element container) {
    return dom.spanOf(container).flatMap(span::intersection).map(part -> new DomRange(dom, part));
  }

  Dom dom() {
    return dom;
  }

  private static int offsetOf(Dom dom, Node node, int offset) {
    Span whole =
        dom.structure()
            .spanOf(node)
            .orElseThrow(() -> new BadInputException("the node is not in the page's body"));
    int size = node instanceof Element ? node.childNodeSize() : whole.length();
    if (offset < 0 || offset > size) {
      throw new BadInputException(
          "the offset " + offset + " is outside its node, which has " + size + " positions");
    } else if (!(node instanceof Element)) {
      return whole.start() + offset;
    }
    if (offset == size) {
      return whole.end();
    }
    return dom.structure().spanOf(node.childNode(offset)).orElse(whole).start();
  }

  @Override
  public String toString() {
    return "DomRange" + span;
  }
}
