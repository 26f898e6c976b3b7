package dev.pullquote.chunkers.html.internal.css;

import static java.util.Objects.requireNonNull;

import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/** The state of one run of selector matching: its effort so far and its caches. For one thread. */
public final class Matching {
  static final int STEPS_PER_CHECK = 1024;

  /** An element's place among its siblings, each counted from 1. */
  record Place(int first, int last, int firstOfType, int lastOfType) {}

  private final Runnable check;
  private final @Nullable Element scope;
  private final IdentityHashMap<Element, Place> places = new IdentityHashMap<>();
  private @Nullable Element anchor;
  private int steps;

  /** The check is run every so many steps, and throws to stop the run. */
  public Matching(Runnable check, @Nullable Element scope) {
    this.check = check;
    this.scope = scope;
  }

  void step() {
    if (++steps % STEPS_PER_CHECK == 0) {
      check.run();
    }
  }

  boolean isScope(Element element) {
    if (scope == null || scope instanceof Document) {
      return element.parent() instanceof Document;
    }
    return element.equals(scope);
  }

  /** Whether this is the element that the innermost {@code :has()} is asked of. */
  boolean isAnchor(Element element) {
    return element.equals(anchor);
  }

  /** Whether an element matches a selector whose first compound stands for the given element. */
  boolean has(Element element, CssSelector relative) {
    Element outer = anchor;
    anchor = element;
    char combinator = relative.compounds().get(1).combinator;
    Element region =
        combinator == '+' || combinator == '~' ? requireNonNull(element.parent()) : element;
    boolean found = !select(List.of(relative), region, 1).isEmpty();
    anchor = outer;
    return found;
  }

  /** Up to so many descendants that match, in order. */
  public List<Object> select(List<CssSelector> selectors, Element within, int most) {
    List<Object> found = new ArrayList<>();
    NodeTraversor.filter(
        (node, depth) -> {
          step();
          if (depth > 0
              && node instanceof Element element
              && CssSelector.anyMatches(selectors, element, this)) {
            found.add(element);
          }
          if (found.size() >= most) {
            return NodeFilter.FilterResult.STOP;
          }
          return BrowserParser.isInert(node)
              ? NodeFilter.FilterResult.SKIP_CHILDREN
              : NodeFilter.FilterResult.CONTINUE;
        },
        within);
    return found;
  }

  Place placeOf(Element element) {
    if (!places.containsKey(element)) {
      List<Element> siblings = new ArrayList<>();
      Map<String, Integer> totals = new HashMap<>();
      for (Element sibling = requireNonNull(element.parent()).firstElementChild();
          sibling != null;
          sibling = sibling.nextElementSibling()) {
        siblings.add(sibling);
        totals.merge(sibling.normalName(), 1, Integer::sum);
      }
      Map<String, Integer> seen = new HashMap<>();
      for (int i = 0; i < siblings.size(); i++) {
        String name = siblings.get(i).normalName();
        int ofType = seen.merge(name, 1, Integer::sum);
        places.put(
            siblings.get(i),
            new Place(
                i + 1, siblings.size() - i, ofType, totals.getOrDefault(name, 0) - ofType + 1));
      }
    }
    return requireNonNull(places.get(element));
  }
}
