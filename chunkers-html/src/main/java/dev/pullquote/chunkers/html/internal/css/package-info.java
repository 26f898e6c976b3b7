/**
 * The part of CSS that decides what text is shown: rules, selectors and the cascade.
 *
 * <p>No library is used. Only a dozen properties matter, and the scanner passes over all others; a
 * full CSS parser takes several times as long as parsing the HTML. jsoup's selectors give no
 * specificity, and cannot be stopped when an untrusted one is costly.
 */
@NullMarked
package dev.pullquote.chunkers.html.internal.css;

import org.jspecify.annotations.NullMarked;
