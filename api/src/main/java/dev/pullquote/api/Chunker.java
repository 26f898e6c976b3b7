package dev.pullquote.api;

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
}
