package dev.pullquote.api;

import java.util.List;
import java.util.Optional;

/**
 * The tree behind a page that has one. Nodes are of the chunker's own type, jsoup's for HTML, and
 * must not be changed. Implementations are thread-safe.
 */
public interface Structure {
  /** The document node. */
  Object root();

  /** The text inside a node, or empty for a node of another page. */
  Optional<Span> spanOf(Object node);

  /**
   * The descendants of a node that match a CSS selector, in document order.
   *
   * @throws BadInputException if the selector does not parse or the deadline passes
   */
  List<Object> select(String css, Object within, Deadline deadline);

  /** The first element with this id. */
  Optional<Object> byId(String id);

  /** An id that scrolls a browser to the offset or to shortly before it. */
  Optional<String> idNear(int offset);

  /** An id that leads to the nearest heading at or before the offset, if that heading has one. */
  default Optional<String> headingAbove(int offset) {
    return Optional.empty();
  }
}
