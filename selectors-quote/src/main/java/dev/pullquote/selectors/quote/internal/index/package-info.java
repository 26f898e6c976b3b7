/** A page folded for comparing, and the index that says where to look in it. */
@NullMarked
package dev.pullquote.selectors.quote.internal.index;

import org.jspecify.annotations.NullMarked;
