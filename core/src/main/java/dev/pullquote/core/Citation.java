package dev.pullquote.core;

import dev.pullquote.api.Span;

/** One quotation in a text, and what its sources say of it. Immutable. */
public final class Citation {
  private final String quote;
  private final Span span;
  private final Resolution resolution;

  Citation(String quote, Span span, Resolution resolution) {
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
}
