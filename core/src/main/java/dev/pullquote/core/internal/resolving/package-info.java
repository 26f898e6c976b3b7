/** From selectors, typed words or a link to the places that fit best. */
@NullMarked
package dev.pullquote.core.internal.resolving;

import org.jspecify.annotations.NullMarked;
