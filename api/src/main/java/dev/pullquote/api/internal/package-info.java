/** The rules of text that the API's own types need. Plugins get them from the text module. */
@NullMarked
package dev.pullquote.api.internal;

import org.jspecify.annotations.NullMarked;
