/** Resolves addresses, and takes off what only says how a reader came to them. */
@NullMarked
package dev.pullquote.core.internal.addresses;

import org.jspecify.annotations.NullMarked;
