/** Private to this module. */
@NullMarked
package dev.pullquote.api.internal;

import org.jspecify.annotations.NullMarked;
