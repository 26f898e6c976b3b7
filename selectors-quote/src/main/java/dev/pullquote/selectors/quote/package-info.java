/** The {@code quote} and {@code position} plugins, which need nothing of a page but its text. */
@NullMarked
package dev.pullquote.selectors.quote;

import org.jspecify.annotations.NullMarked;
