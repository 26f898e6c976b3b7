/** From what a reader selected to a link. */
@NullMarked
package dev.pullquote.core.internal.linking;

import org.jspecify.annotations.NullMarked;
