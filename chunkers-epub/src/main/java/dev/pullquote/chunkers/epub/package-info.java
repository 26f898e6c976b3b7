/** Reads EPUB books, and writes and reads their CFIs. */
@NullMarked
package dev.pullquote.chunkers.epub;

import org.jspecify.annotations.NullMarked;
