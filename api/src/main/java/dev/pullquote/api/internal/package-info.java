/** Text handling shared by the bundled modules. Not for users: it may change in any release. */
@NullMarked
package dev.pullquote.api.internal;

import org.jspecify.annotations.NullMarked;
