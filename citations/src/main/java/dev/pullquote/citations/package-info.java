/**
 * Checks and links the quotations of an answer. Start at {@link
 * dev.pullquote.citations.Verification}.
 */
@NullMarked
package dev.pullquote.citations;

import org.jspecify.annotations.NullMarked;
