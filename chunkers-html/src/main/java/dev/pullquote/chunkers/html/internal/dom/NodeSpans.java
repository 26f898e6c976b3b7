package dev.pullquote.chunkers.html.internal.dom;

import dev.pullquote.api.Span;
import java.util.Arrays;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * The span of text of each node in a body. Siblings get consecutive numbers, so a node's number
 * follows from its path, with no hash table.
 */
public final class NodeSpans {
  /** For each node: its start, its end, and the number of its first child or 0. */
  private static final int FIELDS = 3;

  private final Element body;
  private int[] table = new int[FIELDS * 256];
  private int count = 1;

  public NodeSpans(Element body) {
    this.body = body;
    measure(body, 0, 0);
    table = Arrays.copyOf(table, count * FIELDS);
  }

  /** The elements around the body have its span; other nodes outside it have none. */
  public Optional<Span> of(Node node) {
    int number = numberOf(node);
    for (Node above = body; number < 0 && above != null; above = above.parentNode()) {
      if (above.equals(node)) {
        number = 0;
      }
    }
    if (number < 0) {
      return Optional.empty();
    }
    return Optional.of(new Span(table[number * FIELDS], table[number * FIELDS + 1]));
  }

  // Both of these recurse no deeper than the parser lets a tree grow.

  private int numberOf(Node node) {
    if (node.equals(body)) {
      return 0;
    }
    Node parent = node.parentNode();
    int above = parent == null ? -1 : numberOf(parent);
    if (above < 0 || table[above * FIELDS + 2] == 0) {
      return -1;
    }
    return table[above * FIELDS + 2] + node.siblingIndex();
  }

  private int measure(Node node, int number, int start) {
    int end = start + BrowserParser.textOf(node).length();
    int children = node.childNodeSize();
    if (children > 0 && !BrowserParser.isInert(node)) {
      int first = count;
      count += children;
      if (count * FIELDS > table.length) {
        table = Arrays.copyOf(table, count * FIELDS * 2);
      }
      table[number * FIELDS + 2] = first;
      for (int i = 0; i < children; i++) {
        end = measure(node.childNode(i), first + i, end);
      }
    }
    table[number * FIELDS] = start;
    table[number * FIELDS + 1] = end;
    return end;
  }
}
