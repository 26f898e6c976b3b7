/** Weighs whether a place is the passage or only looks like it. */
@NullMarked
package dev.pullquote.selectors.quote.internal.evidence;

import org.jspecify.annotations.NullMarked;
