package dev.pullquote.core;

import org.jspecify.annotations.Nullable;

/** A plugin is missing, broken, duplicated or wrongly configured. The message names the remedy. */
public final class PluginException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public PluginException(String message) {
    super(message);
  }

  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
