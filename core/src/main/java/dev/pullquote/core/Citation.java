package dev.pullquote.core;

import dev.pullquote.api.Span;

/** One quotation in a text, and what its sources say of it. Immutable. */
public final class Citation {
  private final String quote;
  private final Span span;
  private final boolean isUnpaired;
  private final Resolution resolution;

  Citation(String quote, Span span, boolean isUnpaired, Resolution resolution) {
    this.isUnpaired = isUnpaired;
    this.quote = quote;
    this.span = span;
    this.resolution = resolution;
  }

  /** The quoted words, without the marks around them. */
  public String quote() {
    return quote;
  }

  /** Where they stand in the text that quotes them. */
  public Span span() {
    return span;
  }

  /** Which source has them, how faithfully, and the link. */
  public Resolution resolution() {
    return resolution;
  }

  /**
   * Whether one of its marks is missing. Its words are then those up to the next mark, or the
   * paragraph's edge.
   */
  public boolean isUnpaired() {
    return isUnpaired;
  }
}
