/** Chooses the terms of a directive for a passage. */
@NullMarked
package dev.pullquote.selectors.fragment.internal.writing;

import org.jspecify.annotations.NullMarked;
