/** Remembers a build, and works out where its pages and headings went in the next. */
@NullMarked
package dev.pullquote.sites.internal.ledger;

import org.jspecify.annotations.NullMarked;
