/** Judges each difference between a quote and its source: one veto, and then the allowances. */
@NullMarked
package dev.pullquote.selectors.quote.internal.typed.verdict;

import org.jspecify.annotations.NullMarked;
