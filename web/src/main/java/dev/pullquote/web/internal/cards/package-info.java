/** Draws the pictures of quotes for previews. */
@NullMarked
package dev.pullquote.web.internal.cards;

import org.jspecify.annotations.NullMarked;
