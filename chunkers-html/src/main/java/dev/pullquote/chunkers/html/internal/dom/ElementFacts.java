package dev.pullquote.chunkers.html.internal.dom;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that styling and layout ask of every element, read in one pass. Asking jsoup for
 * each by name takes as long as the rest of the layout.
 *
 * @param hidden the value of that attribute, or null without it
 * @param semantics its ARIA role and its EPUB type
 */
public record ElementFacts(
    Element element,
    String name,
    String id,
    List<String> classes,
    String style,
    @Nullable String hidden,
    boolean isPopover,
    boolean isInert,
    String semantics) {
  public static ElementFacts of(Element element) {
    String id = "";
    String classes = "";
    String style = "";
    String hidden = null;
    boolean popover = false;
    boolean inert = false;
    String semantics = "";
    // Asking an element without attributes for them would change it.
    if (element.attributesSize() > 0) {
      for (Attribute attribute : element.attributes()) {
        switch (attribute.getKey()) {
          case "id" -> id = attribute.getValue();
          case "class" -> classes = attribute.getValue();
          case "style" -> style = attribute.getValue();
          case "hidden" -> hidden = attribute.getValue();
          case "popover" -> popover = true;
          case "inert" -> inert = true;
          case "role", "epub:type" -> semantics += " " + attribute.getValue();
          default -> {}
        }
      }
    }
    return new ElementFacts(
        element,
        element.normalName(),
        id,
        words(classes),
        style,
        hidden,
        popover,
        inert,
        semantics);
  }

  public boolean is(String tag) {
    return name.equals(tag);
  }

  private static List<String> words(String list) {
    if (list.isEmpty()) {
      return List.of();
    }
    List<String> words = new ArrayList<>(4);
    for (int start = 0, at = 0; start < list.length(); at++) {
      if (at == list.length() || list.charAt(at) <= ' ') {
        if (start < at) {
          words.add(list.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }
}
