/** The {@link Pullquote} facade, its builder and its results. */
@NullMarked
package dev.pullquote.core;

import org.jspecify.annotations.NullMarked;
