/**
 * Sharing for a web site: {@link PullquoteServlet}, or {@link WebHandler} under any other
 * framework.
 */
@NullMarked
package dev.pullquote.web;

import org.jspecify.annotations.NullMarked;
