package dev.pullquote.selectors.xpath;

import dev.pullquote.api.Deadline;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Node;

/** Evaluates an XPath expression by the cheapest means that can. */
final class XPaths {
  private XPaths() {}

  /** The nodes selected, in order. The field is named if the expression does not parse. */
  static List<Node> select(
      Dom dom, String expression, Node context, Deadline deadline, String field) {
    Optional<SimplePath> path = SimplePath.parse(expression);
    if (path.isEmpty()) {
      return dom.page().view(XPathEngine.VIEW).select(expression, context, deadline, field);
    }
    Node from = expression.startsWith("/") ? dom.document() : context;
    return path.get().select(from, dom.page().view(Children.VIEW));
  }
}
