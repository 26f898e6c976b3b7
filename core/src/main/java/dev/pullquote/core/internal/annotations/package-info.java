/** Finds and replaces the selectors in annotations, whichever tool wrote them. */
@NullMarked
package dev.pullquote.core.internal.annotations;

import org.jspecify.annotations.NullMarked;
