/** The words of a page as marks and rivals count them. The page script counts the same. */
@NullMarked
package dev.pullquote.text.words;

import org.jspecify.annotations.NullMarked;
