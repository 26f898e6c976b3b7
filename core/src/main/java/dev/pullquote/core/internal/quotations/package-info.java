/** Finds the quotations in an answer, and the sources that are worth searching for each. */
@NullMarked
package dev.pullquote.core.internal.quotations;

import org.jspecify.annotations.NullMarked;
