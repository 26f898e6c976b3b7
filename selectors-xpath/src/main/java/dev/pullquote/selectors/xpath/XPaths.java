package dev.pullquote.selectors.xpath;

import dev.pullquote.api.Deadline;
import java.util.stream.Stream;
import org.jsoup.nodes.Node;

/** Evaluates an XPath expression by the cheapest means that can. */
final class XPaths {
  private XPaths() {}

  /** The nodes selected, in order. The field is named if the expression does not parse. */
  static Stream<Node> select(
      Dom dom, String expression, Node context, Deadline deadline, String field) {
    return SimplePath.parse(expression)
        .map(path -> path.select(expression.startsWith("/") ? dom.document() : context))
        .orElseGet(
            () -> dom.page().view(XPathEngine.VIEW).select(expression, context, deadline, field))
        .stream();
  }
}
