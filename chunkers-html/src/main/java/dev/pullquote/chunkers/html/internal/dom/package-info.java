/** The tree that a browser would build, and the text in its nodes. */
@NullMarked
package dev.pullquote.chunkers.html.internal.dom;

import org.jspecify.annotations.NullMarked;
