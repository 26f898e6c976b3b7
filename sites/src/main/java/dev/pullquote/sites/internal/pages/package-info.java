/** Reads the pages of a built site. */
@NullMarked
package dev.pullquote.sites.internal.pages;

import org.jspecify.annotations.NullMarked;
