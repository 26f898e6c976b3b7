/** JSON as maps and lists, read and written. */
@NullMarked
package dev.pullquote.core.internal.json;

import org.jspecify.annotations.NullMarked;
