/** Turns a styled tree into chunks and blocks. */
@NullMarked
package dev.pullquote.chunkers.html.internal.layout;

import org.jspecify.annotations.NullMarked;
