/**
 * The four plugin interfaces ({@link Chunker}, {@link Selector}, {@link Matcher}, {@link Sharer})
 * and their immutable values.
 */
@NullMarked
package dev.pullquote.api;

import org.jspecify.annotations.NullMarked;
