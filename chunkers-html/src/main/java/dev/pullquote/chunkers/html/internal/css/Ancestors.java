package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.chunkers.html.internal.dom.ElementFacts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Element;

/**
 * The tags, ids and classes above an element, as counts by hash. Most selectors that do not match
 * ask for one that is not there, and are turned down without a walk up the tree. For one thread.
 */
final class Ancestors {
  private static final int SLOTS = 1024;

  private final int[] counts = new int[SLOTS];
  private final Deque<ElementFacts> open = new ArrayDeque<>();

  /** Names that some ancestor of a selector's subject must have. */
  static int[] slotsNeededBy(CssSelector selector) {
    List<Compound> compounds = selector.compounds();
    List<String> names = new ArrayList<>();
    for (int i = 1; i < compounds.size(); i++) {
      if (compounds.get(i).combinator == ' ' || compounds.get(i).combinator == '>') {
        Compound above = compounds.get(i - 1);
        if (!above.id.isEmpty()) {
          names.add(above.id);
        } else {
          names.add(above.classes.isEmpty() ? above.tag : above.classes.get(0));
        }
      }
    }
    names.removeIf(String::isEmpty);
    int[] slots = new int[names.size()];
    Arrays.setAll(slots, i -> slot(names.get(i)));
    return slots;
  }

  /** Forgets all but the ancestors of the element that comes next in document order. */
  void moveTo(Element element) {
    while (!open.isEmpty() && !open.element().element().equals(element.parent())) {
      count(open.pop(), -1);
    }
  }

  /** Makes an element an ancestor of those that follow. */
  void enter(ElementFacts facts) {
    open.push(facts);
    count(facts, 1);
  }

  boolean mayHave(int[] slots) {
    for (int slot : slots) {
      if (counts[slot] == 0) {
        return false;
      }
    }
    return true;
  }

  private void count(ElementFacts facts, int change) {
    counts[slot(facts.name())] += change;
    counts[slot(facts.id())] += change;
    for (int i = 0; i < facts.classes().size(); i++) {
      counts[slot(facts.classes().get(i))] += change;
    }
  }

  private static int slot(String name) {
    return name.hashCode() & (SLOTS - 1);
  }
}
