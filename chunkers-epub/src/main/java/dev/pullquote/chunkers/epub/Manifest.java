package dev.pullquote.chunkers.epub;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;

/** A book's list of files, which says what to read for each place in its spine. */
final class Manifest {
  private final Map<String, Element> items = new HashMap<>();

  /** By an item's id, how many places in the spine lead to it. */
  private final Map<String, Integer> uses = new HashMap<>();

  Manifest(List<Element> listed, List<Element> spine) {
    listed.forEach(item -> items.putIfAbsent(item.id(), item));
    spine.forEach(reference -> uses.merge(firstHtml(named(reference)).id(), 1, Integer::sum));
  }

  /**
   * The item that a reference names, or its fallback if only that is XHTML. The table of contents,
   * or a notice that stands in for many items, has none of a chapter's words and is passed over.
   */
  Element itemFor(Element reference) {
    Element item = named(reference);
    Element html = firstHtml(item);
    boolean isContents = List.of(html.attr("properties").split("\\s+")).contains("nav");
    boolean isShared = uses.getOrDefault(html.id(), 0) > 1;
    return isContents || isShared ? item : html;
  }

  static boolean isHtml(Element item) {
    return item.attr("media-type").contains("html");
  }

  private Element named(Element reference) {
    Element item = items.get(reference.attr("idref"));
    if (item == null) {
      throw Archive.damaged("its spine names a chapter that it does not list", null);
    }
    return item;
  }

  /** Among an item and its fallbacks; else the item itself. */
  private Element firstHtml(Element first) {
    Set<String> seen = new HashSet<>();
    for (Element item = first;
        item != null && seen.add(item.id());
        item = items.get(item.attr("fallback"))) {
      if (isHtml(item)) {
        return item;
      }
    }
    return first;
  }
}
