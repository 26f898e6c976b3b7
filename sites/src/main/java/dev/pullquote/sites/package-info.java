/** Prepares a built site, so that links to it outlive its reorganisation. */
@NullMarked
package dev.pullquote.sites;

import org.jspecify.annotations.NullMarked;
