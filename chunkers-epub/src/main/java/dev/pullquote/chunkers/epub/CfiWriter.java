package dev.pullquote.chunkers.epub;

import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Writes a range by the standard, with ids asserted and no words, since epub.js splits at every
 * comma.
 */
final class CfiWriter {
  private CfiWriter() {}

  /** Empty if the span holds no text of a chapter. */
  static Optional<String> write(Book book, Span span) {
    int first = span.start();
    int last = span.end() - 1;
    // What parts two chapters is in neither.
    while (first <= last && isBetween(book, first)) {
      first++;
    }
    while (first <= last && isBetween(book, last)) {
      last--;
    }
    List<String> start = first <= last ? steps(book, first, 0) : List.of();
    List<String> end = first <= last ? steps(book, last, 1) : List.of();
    if (start.isEmpty() || end.isEmpty()) {
      return Optional.empty();
    }
    int shared = 0;
    while (shared < Math.min(start.size(), end.size()) - 1
        && start.get(shared).equals(end.get(shared))) {
      shared++;
    }
    return Optional.of(
        Stream.of(
                start.subList(0, shared),
                start.subList(shared, start.size()),
                end.subList(shared, end.size()))
            .map(steps -> String.join("", steps))
            .collect(Collectors.joining(",", "epubcfi(", ")")));
  }

  private static boolean isBetween(Book book, int offset) {
    Book.Chapter chapter = book.chapterAt(offset);
    return offset - chapter.start() >= chapter.page().text().length();
  }

  /** To the character at an offset (side 0), or to just after it (1). */
  private static List<String> steps(Book book, int offset, int side) {
    Book.Chapter chapter = book.chapterAt(offset);
    if (!(chapter.page().chunkAt(offset - chapter.start()).node().orElse(null) instanceof Node text
        && text.parent() instanceof Element parent)) {
      return List.of();
    }
    Node before = text;
    while (before != null && !(before instanceof Element)) {
      before = before.previousSibling();
    }
    Optional<Integer> runStart =
        before == null
            ? chapter.spanOf(parent).map(Span::start)
            : chapter.spanOf(before).map(Span::end);
    if (runStart.isEmpty()) {
      return List.of();
    }
    List<String> steps = new ArrayList<>();
    for (Element at = parent;
        at.parent() != null && !(at.parent() instanceof Document);
        at = at.parent()) {
      steps.add(0, step(at));
    }
    steps.add(
        "/"
            + (before instanceof Element element ? numberOf(element) + 1 : 1)
            + ":"
            + (offset + side - runStart.get()));
    steps.set(0, "!" + steps.get(0));
    steps.addAll(0, List.of("/" + numberOf(book.spine), step(chapter.reference())));
    return steps;
  }

  private static String step(Element element) {
    return "/"
        + numberOf(element)
        + (element.id().isEmpty()
            ? ""
            : "[" + element.id().replaceAll("[\\^\\[\\](),;=]", "^$0") + "]");
  }

  private static int numberOf(Element element) {
    int number = 0;
    for (Element at = element; at != null; at = at.previousElementSibling()) {
      number += 2;
    }
    return number;
  }
}
