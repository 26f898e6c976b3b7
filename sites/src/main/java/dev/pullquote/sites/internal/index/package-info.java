/** Writes and reads the files by which a link finds its page. */
@NullMarked
package dev.pullquote.sites.internal.index;

import org.jspecify.annotations.NullMarked;
