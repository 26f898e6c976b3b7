package dev.pullquote.api;

import java.util.List;
import java.util.Set;

/**
 * Plugins that exist only for those who ask for them, by choosing their name or giving one of their
 * settings. Any other plugin of the same name takes the place of one. Register a catalog with
 * {@link java.util.ServiceLoader}.
 */
public interface Catalog {
  /**
   * All that is on offer, before any setting is applied.
   *
   * @param settings the keys that the user gave, such as {@code notes.template}, for a catalog that
   *     lets settings define a plugin
   */
  List<Plugin> plugins(Set<String> settings);
}
