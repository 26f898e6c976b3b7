/**
 * A link's mark: its words, its format and its search. The page script's {@code marks} is the same.
 */
@NullMarked
package dev.pullquote.selectors.fragment.internal.marks;

import org.jspecify.annotations.NullMarked;
