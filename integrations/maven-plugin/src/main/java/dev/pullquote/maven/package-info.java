/** The goals {@code site} and {@code check}, which run those commands. */
@NullMarked
package dev.pullquote.maven;

import org.jspecify.annotations.NullMarked;
