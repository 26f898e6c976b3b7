package dev.pullquote.selectors.xpath;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * A range as two paths and offsets, the form of xpath-range, Annotator.js and Hypothesis. Offsets
 * count UTF-16 units into the text of the node that a path names.
 *
 * @param start the path of the node that the range starts in; empty for the root itself
 * @param startOffset where in that node's text it starts
 * @param end the path of the node that the range ends in
 * @param endOffset where in that node's text it ends
 */
public record XPathRange(String start, int startOffset, String end, int endOffset) {
  /** With paths from the document, such as {@code /html/body/p[3]}. */
  public static XPathRange of(DomRange range) {
    return of(range, range.dom().document());
  }

  /**
   * With paths from a root, such as {@code /p[3]}.
   *
   * @throws BadInputException if the root does not hold the range
   */
  public static XPathRange of(DomRange range, Element root) {
    Dom dom = range.dom();
    Span span = range.span();
    if (dom.spanOf(root).filter(whole -> whole.contains(span)).isEmpty()) {
      throw new BadInputException("the range is not inside the root; limit it to the root first");
    }
    Element first = below(root, dom.elementAt(span.start()));
    Element last = below(root, dom.elementAt(span.end() - 1));
    return new XPathRange(
        SimplePath.of(first, root), span.start() - dom.spanOf(first).orElseThrow().start(),
        SimplePath.of(last, root), span.end() - dom.spanOf(last).orElseThrow().start());
  }

  /**
   * The range on a page, or empty if a node is missing or too short. Paths that do not begin with
   * {@code /html} are taken from the body.
   *
   * @throws BadInputException if a path does not parse
   */
  public Optional<DomRange> toRange(Page page) {
    return toRange(page, Dom.require(page).document());
  }

  /** As {@link #toRange(Page)}, with paths from a root. */
  public Optional<DomRange> toRange(Page page, Element root) {
    return toRange(Dom.require(page), root, new Deadline(Limits.defaults()), "start", "end");
  }

  /** As the untyped JSON that xpath-range reads. */
  public Locator toLocator() {
    return Locator.of("")
        .with("start", start)
        .with("startOffset", startOffset)
        .with("end", end)
        .with("endOffset", endOffset);
  }

  Optional<DomRange> toRange(
      Dom dom, Node root, Deadline deadline, String startField, String endField) {
    Optional<Integer> first = point(dom, root, start, startOffset, deadline, startField);
    Optional<Integer> last = point(dom, root, end, endOffset, deadline, endField);
    return first.flatMap(
        from -> last.flatMap(to -> DomRange.ending(dom, from, to, endOffset == 0)));
  }

  private static Optional<Integer> point(
      Dom dom, Node root, String path, int offset, Deadline deadline, String field) {
    boolean absolute = path.regionMatches(true, 0, "/html", 0, "/html".length());
    Node base = root instanceof Document ? dom.body() : root;
    Node context = absolute ? dom.document() : base;
    String relative = path;
    if (path.isEmpty() || path.equals("/")) {
      relative = ".";
    } else if (path.startsWith("/")) {
      relative = "." + path;
    }
    return XPaths.select(dom, relative, context, deadline, field).stream()
        .findFirst()
        .flatMap(dom::spanOf)
        .filter(span -> offset >= 0 && offset <= span.length())
        .map(span -> span.start() + offset);
  }

  private static Element below(Element root, Element element) {
    for (Element at = element; at != null; at = at.parent()) {
      if (at.equals(root)) {
        return element;
      }
    }
    return root;
  }
}
