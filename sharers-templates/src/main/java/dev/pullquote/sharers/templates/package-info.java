/** Channels that are only a URL pattern. */
@NullMarked
package dev.pullquote.sharers.templates;

import org.jspecify.annotations.NullMarked;
