/** The page script, fitted to one site. */
@NullMarked
package dev.pullquote.web.internal.script;

import org.jspecify.annotations.NullMarked;
