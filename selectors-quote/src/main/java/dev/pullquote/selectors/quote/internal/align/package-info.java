/** Lays a quote against a stretch of text, and measures how they differ. */
@NullMarked
package dev.pullquote.selectors.quote.internal.align;

import org.jspecify.annotations.NullMarked;
