/** The JSON Lines protocol. */
@NullMarked
package dev.pullquote.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
