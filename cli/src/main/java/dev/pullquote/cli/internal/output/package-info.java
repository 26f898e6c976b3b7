/** What the commands print and write. */
@NullMarked
package dev.pullquote.cli.internal.output;

import org.jspecify.annotations.NullMarked;
