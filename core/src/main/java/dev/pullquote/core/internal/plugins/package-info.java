/** Finds, names, configures and composes the plugins. */
@NullMarked
package dev.pullquote.core.internal.plugins;

import org.jspecify.annotations.NullMarked;
