/** The {@code html} chunker and the {@link Highlighter}. */
@NullMarked
package dev.pullquote.chunkers.html;

import org.jspecify.annotations.NullMarked;
