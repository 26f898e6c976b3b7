/** Finds quotes as people and language models type them. */
@NullMarked
package dev.pullquote.selectors.quote.internal.typed;

import org.jspecify.annotations.NullMarked;
