/**
 * Text directives, the {@code #:~:text=} part of a link: the {@link TextFragments} plugin and the
 * {@link TextDirective} value.
 */
@NullMarked
package dev.pullquote.selectors.fragment;

import org.jspecify.annotations.NullMarked;
