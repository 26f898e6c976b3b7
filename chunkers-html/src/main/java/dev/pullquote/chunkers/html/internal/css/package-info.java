/** The part of CSS that decides what text is shown: rules, selectors and the cascade. */
@NullMarked
package dev.pullquote.chunkers.html.internal.css;

import org.jspecify.annotations.NullMarked;
