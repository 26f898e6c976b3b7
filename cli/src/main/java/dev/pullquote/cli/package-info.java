/** The {@code pullquote} command. Its interface is the command line; none of its classes is API. */
@NullMarked
package dev.pullquote.cli;

import org.jspecify.annotations.NullMarked;
