/** The {@code twitter} sharer. */
@NullMarked
package dev.pullquote.sharers.twitter;

import org.jspecify.annotations.NullMarked;
