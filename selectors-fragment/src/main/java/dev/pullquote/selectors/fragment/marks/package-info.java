/** Marks as values, and the search for one among words, for programs that look on many pages. */
@NullMarked
package dev.pullquote.selectors.fragment.marks;

import org.jspecify.annotations.NullMarked;
