package dev.pullquote.chunkers.html.internal.css;

import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * One complex selector. jsoup has its own, but they cannot be stopped when they are costly, have no
 * specificity, and keep caches in the elements, which threads share here.
 *
 * @param specificity ids, classes and tags, a byte each
 */
public record CssSelector(List<Compound> compounds, int specificity) {
  private enum Outcome {
    MATCH,
    /** Another candidate may still match. */
    MISS,
    /** No earlier sibling can match either. */
    NO_SIBLING,
    /** No ancestor can match either, which keeps backtracking from growing exponentially. */
    NO_ANCESTOR
  }

  Compound subject() {
    return compounds.get(compounds.size() - 1);
  }

  boolean matches(Element element, Matching matching) {
    return match(compounds.size() - 1, element, matching) == Outcome.MATCH;
  }

  static boolean anyMatches(List<CssSelector> selectors, Element element, Matching matching) {
    for (CssSelector selector : selectors) {
      if (selector.subject().pseudoElement.isEmpty() && selector.matches(element, matching)) {
        return true;
      }
    }
    return false;
  }

  private Outcome match(int index, Element element, Matching matching) {
    Compound compound = compounds.get(index);
    if (!compound.matches(element, matching)) {
      return Outcome.MISS;
    } else if (index == 0) {
      return Outcome.MATCH;
    }
    char combinator = compound.combinator;
    boolean upwards = combinator == ' ' || combinator == '>';
    for (Element other = next(element, upwards); other != null; other = next(other, upwards)) {
      Outcome outcome = match(index - 1, other, matching);
      if (outcome == Outcome.MATCH || outcome == Outcome.NO_ANCESTOR || combinator == '+') {
        return outcome;
      } else if (combinator == '>' || (combinator == '~' && outcome == Outcome.NO_SIBLING)) {
        return Outcome.NO_SIBLING;
      }
    }
    return upwards ? Outcome.NO_ANCESTOR : Outcome.NO_SIBLING;
  }

  private static @Nullable Element next(Element element, boolean upwards) {
    Element next = upwards ? element.parent() : element.previousElementSibling();
    return next instanceof Document ? null : next;
  }
}
