/** Finds where a directive leads, and repairs one that was damaged. */
@NullMarked
package dev.pullquote.selectors.fragment.internal.following;

import org.jspecify.annotations.NullMarked;
