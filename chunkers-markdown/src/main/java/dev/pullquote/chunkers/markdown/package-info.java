/** Reads Markdown as it is rendered, with offsets into its source. */
@NullMarked
package dev.pullquote.chunkers.markdown;

import org.jspecify.annotations.NullMarked;
