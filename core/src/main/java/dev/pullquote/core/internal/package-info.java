/**
 * Input handling shared with the web module and the command. Not for users: it may change in any
 * release.
 */
@NullMarked
package dev.pullquote.core.internal;

import org.jspecify.annotations.NullMarked;
