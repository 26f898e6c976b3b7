package dev.pullquote.sites.internal.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What one walk through a whole page finds, wherever in it the parser has put that. */
final class Inventory {
  private final Set<String> ids = new HashSet<>();
  private final List<Element> metas = new ArrayList<>();
  private final List<String> scripts = new ArrayList<>();
  private String canonical = "";

  Inventory(Document page) {
    page.traverse(
        (node, depth) -> {
          if (node instanceof Element element) {
            add(element);
          }
        });
  }

  private void add(Element element) {
    if (element.hasAttr("id") || element.hasAttr("name")) {
      Outline.namesOf(element).forEach(ids::add);
    }
    if (element.nameIs("meta")) {
      metas.add(element);
    } else if (element.nameIs("script")) {
      scripts.add(element.data());
    } else if (element.nameIs("link") && element.attr("rel").equalsIgnoreCase("canonical")) {
      canonical = element.attr("href").strip();
    }
  }

  Set<String> ids() {
    return ids;
  }

  List<Element> metas() {
    return metas;
  }

  /** The code of each. */
  List<String> scripts() {
    return scripts;
  }

  String canonical() {
    return canonical;
  }
}
