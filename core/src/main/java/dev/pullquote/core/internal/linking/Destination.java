package dev.pullquote.core.internal.linking;

import java.util.List;

/**
 * A link's address, and how near to the passage it leads.
 *
 * @param engines those that are known to highlight the passage
 */
public record Destination(String url, Reach reach, List<String> engines) {
  /** What the address points at. */
  public enum Reach {
    PASSAGE,
    ELEMENT,
    PAGE
  }

  Destination(String url, Reach reach) {
    this(url, reach, List.of());
  }
}
