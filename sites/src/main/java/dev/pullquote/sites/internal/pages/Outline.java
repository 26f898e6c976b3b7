package dev.pullquote.sites.internal.pages;

import dev.pullquote.text.words.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** The words of a page's content, cut into sections at each heading or term that has an id. */
final class Outline {
  /** A heading with fewer words under it than this only stands over its subsections. */
  private static final int OWN_WORDS = 8;

  /** So it is known by this many of theirs. */
  private static final int BORROWED_WORDS = 60;

  /**
   * A term in a list of definitions, as in the reference of an API, ranks below all headings. So
   * does the summary of a disclosure.
   */
  private static final int TERM_LEVEL = 7;

  /** Javadoc has put a member's heading into an item of a list, and its anchor before that list. */
  private static final int MOST_WRAPPERS = 3;

  /** Its offsets are in the text. */
  private record Heading(List<String> ids, int level, int start, int end) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Heading> headings = new ArrayList<>();
  private final Words words;

  Outline(List<Element> contents) {
    headings.add(new Heading(List.of(), 1, 0, 0));
    contents.forEach(this::add);
    words = new Words(text.toString());
  }

  Words words() {
    return words;
  }

  List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      int first = firstWordOf(i);
      int titleEnd = words.countBefore(heading.end());
      int end = firstWordOf(i + 1);
      if (i == 0 && end == 0) {
        continue;
      }
      int own = end - first;
      if (end - titleEnd < OWN_WORDS) {
        end = Math.max(end, Math.min(endOfSubsections(i), titleEnd + BORROWED_WORDS));
      }
      sections.add(Section.of(heading.ids(), words, first, titleEnd, end, own));
    }
    return sections;
  }

  private int endOfSubsections(int index) {
    int next = index + 1;
    while (next < headings.size() && headings.get(next).level() > headings.get(index).level()) {
      next++;
    }
    return firstWordOf(next);
  }

  private int firstWordOf(int index) {
    return index < headings.size() ? words.countBefore(headings.get(index).start()) : words.size();
  }

  private void add(Element content) {
    Deque<Integer> starts = new ArrayDeque<>();
    content.filter(
        new NodeFilter() {
          @Override
          public FilterResult head(Node node, int depth) {
            if (node instanceof TextNode piece) {
              text.append(Words.SEAM).append(piece.getWholeText());
            } else if (depth > 0
                && node instanceof Element inner
                && MainContent.omits(inner, content)) {
              return FilterResult.SKIP_ENTIRELY;
            } else if (levelOf(node) > 0) {
              starts.push(text.length());
            }
            return FilterResult.CONTINUE;
          }

          @Override
          public FilterResult tail(Node node, int depth) {
            if (levelOf(node) > 0) {
              addHeading((Element) node, starts.pop());
            }
            return FilterResult.CONTINUE;
          }
        });
  }

  private void addHeading(Element element, int start) {
    Heading heading = new Heading(idsOf(element), levelOf(element), start, text.length());
    if (!heading.ids().isEmpty()) {
      if (start >= headings.get(headings.size() - 1).end()) {
        headings.add(heading);
      }
    } else if (heading.level() == 1 && headings.size() == 1) {
      // The page's own title heads its top.
      headings.set(0, heading);
    }
  }

  /** From 1 for {@code h1}; 0 for what heads nothing. */
  private static int levelOf(Node node) {
    String name = node.normalName();
    if (name.equals("dt") || name.equals("summary")) {
      return TERM_LEVEL;
    }
    boolean isHeading =
        name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1));
    return isHeading ? name.charAt(1) - '0' : 0;
  }

  /**
   * Generators put ids on a heading, on the section that it opens, on anchors in it, and on empty
   * ones before it or before the list that it opens.
   */
  private static List<String> idsOf(Element heading) {
    List<Element> holders = new ArrayList<>(List.of(heading));
    List<Element> anchors = new ArrayList<>();
    Element opened = heading;
    for (int level = 0; level < MOST_WRAPPERS && opened != null; level++) {
      Element before = opened.previousElementSibling();
      while (before != null
          && !before.hasText()
          && levelOf(before) == 0
          && before.getElementsByTag("img").isEmpty()) {
        before.stream()
            .filter(each -> Objects.equals(each.parent(), heading.parent()) || each.nameIs("a"))
            .forEach(anchors::add);
        before = before.previousElementSibling();
      }
      opened = before == null ? opened.parent() : null;
      if (level == 0
          && opened != null
          && (opened.nameIs("section") || opened.nameIs("details") || opened.hasClass("section"))) {
        holders.add(opened);
      }
    }
    heading.stream()
        .skip(1)
        .filter(inner -> inner.nameIs("a") || inner.nameIs("span"))
        .forEach(holders::add);
    holders.addAll(anchors);
    return holders.stream().flatMap(Outline::namesOf).distinct().toList();
  }

  /** What a fragment can name an element by. */
  static Stream<String> namesOf(Element element) {
    String name = element.nameIs("a") ? element.attr("name") : "";
    return Stream.of(element.id(), name).filter(each -> !each.isEmpty());
  }
}
