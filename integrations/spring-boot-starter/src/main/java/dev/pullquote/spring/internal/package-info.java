/** How the starter reads the application's pages, and counts what happens. */
@NullMarked
package dev.pullquote.spring.internal;

import org.jspecify.annotations.NullMarked;
