/** A page as the browsers' text search sees it, and where they differ. */
@NullMarked
package dev.pullquote.selectors.fragment.internal.page;

import org.jspecify.annotations.NullMarked;
