package dev.pullquote.api;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Reads documents of some media types into {@link Page}s. */
public interface Chunker extends Plugin {
  /** The media types read, in lower case and without parameters, such as {@code text/html}. */
  Set<String> mediaTypes();

  /**
   * Reads a source whose media type is one of {@link #mediaTypes}.
   *
   * @throws BadInputException if the content cannot be read or passes a limit
   */
  Page read(Source source);

  /** The endings of its files' names, in lower case and without the dot. */
  default Set<String> extensions() {
    return Set.of();
  }

  /**
   * Whether the content is surely of this format. It is asked when neither a media type nor a name
   * decides, of any bytes at all, and must not throw. A container's signature, such as ZIP's, is
   * not enough: look at what is inside.
   */
  default boolean recognizes(Source source) {
    return false;
  }

  /**
   * Which of its media types a file has, by one of its extensions, or by the empty string if it was
   * only recognized. By default the first in alphabetical order.
   */
  default String mediaTypeOf(String extension) {
    return Collections.min(mediaTypes());
  }

  /**
   * A copy of the document that a page was read from, with passages highlighted.
   *
   * @throws BadInputException if the format has no highlights, as by default
   */
  default byte[] highlight(Page page, List<Highlight> highlights) {
    throw new BadInputException(
        "a page of the type " + page.mediaType() + " cannot be highlighted");
  }
}
