/** Answers each HTTP request. */
@NullMarked
package dev.pullquote.web.internal.routes;

import org.jspecify.annotations.NullMarked;
