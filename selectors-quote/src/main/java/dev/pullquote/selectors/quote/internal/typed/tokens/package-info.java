/** Cuts pages and typed quotes into words, numbers and signs. */
@NullMarked
package dev.pullquote.selectors.quote.internal.typed.tokens;

import org.jspecify.annotations.NullMarked;
