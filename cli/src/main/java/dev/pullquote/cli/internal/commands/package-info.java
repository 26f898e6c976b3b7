/** Each command and its options. */
@NullMarked
package dev.pullquote.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
