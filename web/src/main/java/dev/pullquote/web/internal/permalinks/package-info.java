/** The stored form of a permalink. */
@NullMarked
package dev.pullquote.web.internal.permalinks;

import org.jspecify.annotations.NullMarked;
