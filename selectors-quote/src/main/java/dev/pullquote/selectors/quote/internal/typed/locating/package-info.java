/** Finds where a quote's tokens stand among a page's, and lines them up. */
@NullMarked
package dev.pullquote.selectors.quote.internal.typed.locating;

import org.jspecify.annotations.NullMarked;
