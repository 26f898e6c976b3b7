/** The {@code reddit} sharer. */
@NullMarked
package dev.pullquote.sharers.reddit;

import org.jspecify.annotations.NullMarked;
