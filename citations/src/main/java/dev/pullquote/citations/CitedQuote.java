package dev.pullquote.citations;

import org.jspecify.annotations.Nullable;

/**
 * A quotation that a model gives as data, and not inside its answer.
 *
 * @param source names a source as a marker does, by its id or its place from 1; or null
 */
public record CitedQuote(String quote, @Nullable String source) {}
