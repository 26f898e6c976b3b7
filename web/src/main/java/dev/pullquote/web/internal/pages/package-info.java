/** Loads the site's pages and keeps them parsed. */
@NullMarked
package dev.pullquote.web.internal.pages;

import org.jspecify.annotations.NullMarked;
