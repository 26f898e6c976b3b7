package dev.pullquote.core;

import java.util.List;

/** A link to a passage, and how near to it a browser lands. */
public final class Link {
  /** What a link points at. */
  public enum Precision {
    /** The very words, which a browser highlights. */
    PASSAGE,
    /** No directive singles the words out, so the nearest element with an id. */
    ELEMENT,
    /** No directive singles the words out and no id is near, so the page. */
    PAGE
  }

  private final String url;
  private final Precision precision;
  private final List<String> engines;

  Link(String url, Precision precision, List<String> engines) {
    this.url = url;
    this.precision = precision;
    this.engines = engines;
  }

  Link(String url, Precision precision) {
    this(url, precision, List.of());
  }

  /** The URL. For a page without an address it is only the fragment, from the {@code #} on. */
  public String url() {
    return url;
  }

  /** What it points at. */
  public Precision precision() {
    return precision;
  }

  /**
   * The engines in which the link is known to highlight the passage: any of {@code chromium},
   * {@code firefox} and {@code webkit}. In the others it may only open the page.
   */
  public List<String> engines() {
    return engines;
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
