package dev.pullquote.core;

import java.util.List;

/**
 * A link to a passage, and how near to it a browser lands.
 *
 * @param url for a page without an address, only the fragment, from the {@code #} on
 * @param precision what it points at
 * @param engines those in which it is known to highlight the passage: any of {@code chromium},
 *     {@code firefox} and {@code webkit}. In the others it may only open the page
 */
public record Link(String url, Precision precision, List<String> engines) {
  /** What a link points at. */
  public enum Precision {
    /** The very words, which a browser highlights. */
    PASSAGE,
    /** No directive singles the words out, so the nearest element with an id. */
    ELEMENT,
    /** No directive singles the words out and no id is near, so the page. */
    PAGE
  }

  Link(String url, Precision precision) {
    this(url, precision, List.of());
  }

  /** Whether the page had an address, so that the link can be shared. */
  public boolean isAbsolute() {
    return !url.startsWith("#");
  }

  @Override
  public String toString() {
    return url;
  }
}
