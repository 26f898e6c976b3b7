/** The {@code email} sharer. */
@NullMarked
package dev.pullquote.sharers.email;

import org.jspecify.annotations.NullMarked;
