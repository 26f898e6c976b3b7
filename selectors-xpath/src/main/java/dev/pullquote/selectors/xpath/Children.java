package dev.pullquote.selectors.xpath;

import dev.pullquote.api.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** The children of a page's nodes by name, listed once for each node that a path goes through. */
final class Children {
  static final Page.View<Children> VIEW = new Page.View<>(page -> new Children());

  /** The name of text nodes. Several in a row count as one, as in a browser. */
  static final String TEXT = "text()";

  /** Counting through so many children is quicker than listing them. */
  private static final int FEW = 32;

  private final Map<Node, Map<String, List<Node>>> byParent = new ConcurrentHashMap<>();

  /** The child of a name at a position from 1, or none. */
  List<Node> at(Node parent, String name, int position) {
    if (parent.childNodeSize() > FEW || name.equals(TEXT)) {
      List<Node> named = named(parent, name);
      return position <= named.size() ? List.of(named.get(position - 1)) : List.of();
    }
    for (int i = 0, seen = 0; i < parent.childNodeSize(); i++) {
      if (parent.childNode(i) instanceof Element child
          && child.nameIs(name)
          && ++seen == position) {
        return List.of(child);
      }
    }
    return List.of();
  }

  List<Node> named(Node parent, String name) {
    Map<String, List<Node>> known = byParent.get(parent);
    return (known != null ? known : byParent.computeIfAbsent(parent, Children::list))
        .getOrDefault(name, List.of());
  }

  private static Map<String, List<Node>> list(Node parent) {
    Map<String, List<Node>> named = new HashMap<>(4);
    boolean afterText = false;
    for (int i = 0; i < parent.childNodeSize(); i++) {
      Node child = parent.childNode(i);
      boolean isText = Dom.isText(child);
      if (isText ? !afterText : child instanceof Element) {
        named
            .computeIfAbsent(isText ? TEXT : child.normalName(), name -> new ArrayList<>(2))
            .add(child);
      }
      afterText = isText;
    }
    return named;
  }
}
