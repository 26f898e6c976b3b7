package dev.pullquote.citations;

import org.jspecify.annotations.Nullable;

/**
 * A quotation that a model gives as data, and not inside its answer.
 *
 * @param source names a source as a marker does, by its id or its place from 1; or null
 * @param sourceIndex names one by its place from 0, as providers count; or null
 */
public record CitedQuote(String quote, @Nullable String source, @Nullable Integer sourceIndex) {
  /** With its source's name, if any. */
  public CitedQuote(String quote, @Nullable String source) {
    this(quote, source, null);
  }
}
