package dev.pullquote.sites.internal.pages;

import dev.pullquote.text.words.PageWords;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.QueryParser;

/** Finds what a page has of its own, among the menus and footers that its site gives every page. */
final class MainContent {
  private static final Evaluator MAIN = QueryParser.parse("main:not([hidden]), [role=main]");
  private static final Set<String> WORDLESS = Set.of(PageWords.WORDLESS.split(",", -1));
  private static final Set<String> FURNITURE = Set.of("header", "footer", "aside");

  private MainContent() {}

  /** The page's {@code main} or its body, or the one article in that which has most of its text. */
  static Element of(Document document) {
    Element main = Objects.requireNonNullElse(document.selectFirst(MAIN), document.body());
    List<Element> articles = main.getElementsByTag("article");
    if (articles.size() != 1) {
      return main;
    }
    Element article = articles.get(0);
    boolean hasTheHeading =
        article.getElementsByTag("h1").size() == main.getElementsByTag("h1").size();
    return hasTheHeading && 2 * lengthOf(article) > lengthOf(main) ? article : main;
  }

  /** Whether an element inside the content is passed over. */
  static boolean omits(Element element, Element content) {
    String name = element.normalName();
    if (WORDLESS.contains(name)
        || name.equals("nav")
        || element.attr("role").equals("navigation")) {
      return true;
    }
    // Inside a main element, these hold titles and notes.
    return content.nameIs("body")
        && FURNITURE.contains(name)
        && element.closest("article, section") == null;
  }

  private static int lengthOf(Element content) {
    int[] length = {0};
    content.filter(
        (node, depth) -> {
          if (node instanceof TextNode text && !text.isBlank()) {
            length[0] += text.getWholeText().length();
          }
          boolean isOmitted = node instanceof Element element && omits(element, content);
          return isOmitted
              ? NodeFilter.FilterResult.SKIP_ENTIRELY
              : NodeFilter.FilterResult.CONTINUE;
        });
    return length[0];
  }
}
