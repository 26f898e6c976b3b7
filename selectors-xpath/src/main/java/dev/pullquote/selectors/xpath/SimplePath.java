package dev.pullquote.selectors.xpath;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;

/** Paths of the form {@code /html/body/p[3]/text()[1]}, which need no XPath engine. */
final class SimplePath {

  /** A name and a position from 1; position 0 stands for every child of that name. */
  private record Step(String name, int position) {
    List<Node> from(Node parent, Children children) {
      return position == 0 ? children.named(parent, name) : children.at(parent, name, position);
    }
  }

  private final List<Step> steps;

  private SimplePath(List<Step> steps) {
    this.steps = steps;
  }

  /** Empty if the expression is anything more than such a path, with or without a leading dot. */
  static Optional<SimplePath> parse(String path) {
    if (path.equals(".")) {
      return Optional.of(new SimplePath(List.of()));
    }
    List<Step> steps = new ArrayList<>();
    int afterRoot = path.startsWith("/") ? 1 : 0;
    for (int start = path.startsWith("./") ? 2 : afterRoot; start <= path.length(); ) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      int bracket = start;
      while (bracket < end && path.charAt(bracket) != '[') {
        bracket++;
      }
      String name = path.substring(start, bracket).toLowerCase(Locale.ROOT);
      int position = 0;
      if (bracket != end) {
        position = path.charAt(end - 1) == ']' ? position(path, bracket + 1, end - 1) : -1;
      }
      if (position < 0 || !(name.equals(Children.TEXT) || isName(name, "-_:."))) {
        return Optional.empty();
      }
      steps.add(new Step(name, position));
      start = end + 1;
    }
    return Optional.of(new SimplePath(steps));
  }

  /** Whether a browser's XPath would find the element by its name, with no namespace. */
  static boolean canName(Element element) {
    return element.tag().namespace().equals(Parser.NamespaceHtml)
        && isName(element.normalName(), "-_");
  }

  /** The path of an element from one of its ancestors. */
  static String of(Element element, Element root) {
    Deque<String> steps = new ArrayDeque<>();
    for (Element at = element; !at.equals(root); at = requireNonNull(at.parent())) {
      boolean only = at.nameIs("html") || at.nameIs("body");
      steps.push(
          "/" + at.normalName() + (only && positionOf(at) == 1 ? "" : "[" + positionOf(at) + "]"));
    }
    return String.join("", steps);
  }

  /** The element's place among the siblings of its name, from 1. */
  static int positionOf(Element element) {
    int position = 1;
    for (Node at = element.previousSibling(); at != null; at = at.previousSibling()) {
      if (at instanceof Element && at.nameIs(element.normalName())) {
        position++;
      }
    }
    return position;
  }

  /** The nodes that the path leads to, in order. */
  List<Node> select(Node context, Children children) {
    List<Node> nodes = List.of(context);
    for (Step step : steps) {
      if (nodes.size() == 1) {
        nodes = step.from(nodes.get(0), children);
      } else {
        nodes = nodes.stream().flatMap(parent -> step.from(parent, children).stream()).toList();
      }
    }
    return nodes;
  }

  private static int position(String path, int start, int end) {
    try {
      int position = Integer.parseInt(path, start, end, 10);
      return position > 0 ? position : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private static boolean isName(String name, String marks) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!(c >= 'a' && c <= 'z')
          && (i == 0 || !((c >= '0' && c <= '9') || marks.indexOf(c) >= 0))) {
        return false;
      }
    }
    return !name.isEmpty() && !name.contains("::");
  }
}
