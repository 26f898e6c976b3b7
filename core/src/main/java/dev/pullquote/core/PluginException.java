package dev.pullquote.core;

/** A plugin is missing, broken, duplicated or wrongly configured. The message names the remedy. */
public final class PluginException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  PluginException(String message) {
    super(message);
  }

  PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
