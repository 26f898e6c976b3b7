/** Chooses a document's format and its encoding. */
@NullMarked
package dev.pullquote.core.internal.reading;

import org.jspecify.annotations.NullMarked;
