/**
 * Input and output within the limits, for front ends such as a command, a servlet or a page source.
 */
@NullMarked
package dev.pullquote.core.io;

import org.jspecify.annotations.NullMarked;
