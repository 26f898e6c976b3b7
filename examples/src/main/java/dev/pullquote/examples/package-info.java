/** Small programs that use Pullquote's public API. */
@NullMarked
package dev.pullquote.examples;

import org.jspecify.annotations.NullMarked;
