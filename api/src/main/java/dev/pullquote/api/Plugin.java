package dev.pullquote.api;

import java.util.Set;

/**
 * What every plugin has: a name, and settings that can be given without code.
 *
 * <p>One instance serves all threads. To be discovered, a plugin has a public constructor without
 * parameters and is registered with {@link java.util.ServiceLoader} under its SPI.
 */
public interface Plugin {
  /** Lower-case letters, digits and hyphens; unique among the plugins of one SPI. */
  String name();

  /** The keys that {@link #with} accepts. Users write them as {@code name.key=value}. */
  default Set<String> settings() {
    return Set.of();
  }

  /**
   * Returns a plugin of the same kind with one setting changed, and leaves this one as it is.
   *
   * @throws IllegalArgumentException if the key or the value is not accepted
   */
  default Plugin with(String key, String value) {
    throw new IllegalArgumentException(name() + " has no setting " + key);
  }
}
