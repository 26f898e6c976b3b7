/** The server behind {@code serve}. */
@NullMarked
package dev.pullquote.cli.internal.server;

import org.jspecify.annotations.NullMarked;
