/** Finds, checks and mends the text links in files. */
@NullMarked
package dev.pullquote.cli.internal.check;

import org.jspecify.annotations.NullMarked;
