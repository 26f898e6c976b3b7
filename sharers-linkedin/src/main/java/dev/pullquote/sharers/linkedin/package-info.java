/** The {@code linkedin} sharer. */
@NullMarked
package dev.pullquote.sharers.linkedin;

import org.jspecify.annotations.NullMarked;
