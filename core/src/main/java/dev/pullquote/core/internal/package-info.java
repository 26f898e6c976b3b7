/** Private to this module. */
@NullMarked
package dev.pullquote.core.internal;

import org.jspecify.annotations.NullMarked;
