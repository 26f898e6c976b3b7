package dev.pullquote.chunkers.html.internal.css;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** What a selector asks of one element, such as {@code p.note[lang]}. Filled in by the parser. */
final class Compound {
  /** A test other than of tag, id and class. */
  @FunctionalInterface
  interface Condition {
    boolean holds(Element element, Matching matching);
  }

  /** How it relates to the compound on its left: a space, or one of {@code > + ~}. */
  char combinator = ' ';

  String tag = "";
  String id = "";

  /** "before" or "after" if it selects that pseudo-element, else empty. */
  String pseudoElement = "";

  boolean isPseudoElement;

  final List<String> classes = new ArrayList<>(0);
  final List<Condition> conditions = new ArrayList<>(0);

  boolean matches(Element element, Matching matching) {
    matching.step();
    if ((!tag.isEmpty() && !tag.equals(element.normalName()))
        || (!id.isEmpty() && !id.equals(element.attr("id")))) {
      return false;
    }
    for (int i = 0; i < classes.size(); i++) {
      if (!CssText.hasWord(element.attr("class"), classes.get(i))) {
        return false;
      }
    }
    for (int i = 0; i < conditions.size(); i++) {
      matching.step();
      if (!conditions.get(i).holds(element, matching)) {
        return false;
      }
    }
    return true;
  }
}
