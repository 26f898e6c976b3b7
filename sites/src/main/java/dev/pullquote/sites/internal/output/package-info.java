/** Changes the files of a built site. */
@NullMarked
package dev.pullquote.sites.internal.output;

import org.jspecify.annotations.NullMarked;
