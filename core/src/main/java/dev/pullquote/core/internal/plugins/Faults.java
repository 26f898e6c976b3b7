package dev.pullquote.core.internal.plugins;

import org.jspecify.annotations.Nullable;

/** Makes the facade's exception for a plugin that is missing, broken or wrongly configured. */
@FunctionalInterface
public interface Faults {
  RuntimeException of(String message, @Nullable Throwable cause);

  default RuntimeException of(String message) {
    return of(message, null);
  }
}
