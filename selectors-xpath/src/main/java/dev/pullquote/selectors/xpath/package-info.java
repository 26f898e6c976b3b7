/**
 * Selectors that go by a page's elements, and ranges of jsoup nodes: {@link DomRange} and {@link
 * XPathRange}.
 */
@NullMarked
package dev.pullquote.selectors.xpath;

import org.jspecify.annotations.NullMarked;
