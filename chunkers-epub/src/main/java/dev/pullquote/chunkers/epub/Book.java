package dev.pullquote.chunkers.epub;

import dev.pullquote.api.Deadline;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.api.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** A book's chapters as the structure of its page. Nothing here changes their trees. */
final class Book implements Structure {
  /**
   * @param href as the manifest has it
   * @param reference its item of the spine
   * @param start where its text starts in the book's
   */
  record Chapter(String href, Element reference, int start, Page page) {
    Structure tree() {
      return page.structure().orElseThrow();
    }

    Optional<Span> spanOf(Object node) {
      return tree().spanOf(node).map(span -> new Span(start + span.start(), start + span.end()));
    }
  }

  final Element spine;
  final List<Chapter> chapters;
  private final int[] starts;
  private final IdentityHashMap<Object, Chapter> byRoot = new IdentityHashMap<>();

  Book(Element spine, List<Chapter> chapters) {
    this.spine = spine;
    this.chapters = List.copyOf(chapters);
    starts = chapters.stream().mapToInt(Chapter::start).toArray();
    chapters.forEach(chapter -> byRoot.put(chapter.tree().root(), chapter));
  }

  static Optional<Book> of(Page page) {
    return page.structure().filter(Book.class::isInstance).map(Book.class::cast);
  }

  Chapter chapterAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return chapters.get(found >= 0 ? found : -found - 2);
  }

  Map<String, Object> locationOf(Span span) {
    Map<String, Object> location = new LinkedHashMap<>();
    location.put("chapter", chapterAt(span.start()).href());
    CfiWriter.write(this, span).ifPresent(cfi -> location.put("cfi", cfi));
    return location;
  }

  /** The book itself, since a path in one chapter's tree would mean nothing to another reader. */
  @Override
  public Object root() {
    return this;
  }

  @Override
  public Optional<Span> spanOf(Object node) {
    Chapter chapter = node instanceof Node own ? byRoot.get(own.root()) : null;
    return chapter == null ? Optional.empty() : chapter.spanOf(node);
  }

  @Override
  public List<Object> select(String css, Object within, Deadline deadline) {
    return chapters.stream()
        .map(Chapter::tree)
        .filter(tree -> !(within instanceof Node node) || node.root().equals(tree.root()))
        .flatMap(
            tree ->
                tree.select(css, within instanceof Node ? within : tree.root(), deadline).stream())
        .toList();
  }

  @Override
  public Optional<Object> byId(String id) {
    return chapters.stream().flatMap(chapter -> chapter.tree().byId(id).stream()).findFirst();
  }

  @Override
  public Optional<String> idNear(int offset) {
    return Optional.empty();
  }

  /** Without the list that jsoup would build and keep in the element. */
  static List<Element> childrenOf(Element element) {
    List<Element> children = new ArrayList<>();
    for (Element child = element.firstElementChild();
        child != null;
        child = child.nextElementSibling()) {
      children.add(child);
    }
    return children;
  }
}
