/** Chooses the context to store with a quote, and finds stored quotes again. */
@NullMarked
package dev.pullquote.selectors.quote.internal.stored;

import org.jspecify.annotations.NullMarked;
