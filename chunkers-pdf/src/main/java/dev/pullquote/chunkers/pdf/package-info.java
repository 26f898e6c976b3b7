/** Reads PDF, links to its passages and highlights them. */
@NullMarked
package dev.pullquote.chunkers.pdf;

import org.jspecify.annotations.NullMarked;
