/** The {@code facebook} sharer. */
@NullMarked
package dev.pullquote.sharers.facebook;

import org.jspecify.annotations.NullMarked;
