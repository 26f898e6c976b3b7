package dev.pullquote.core;

import dev.pullquote.api.Catalog;
import dev.pullquote.api.Plugin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers the plugins of one SPI. */
final class Discovery {
  private Discovery() {}

  /** What the catalogs offer for these settings, by name. */
  static List<Plugin> catalogued(Set<String> settings, @Nullable ClassLoader loader) {
    return load(Catalog.class, loader).stream()
        .flatMap(catalog -> catalog.plugins(settings).stream())
        .sorted(Comparator.comparing(Registry::nameOf))
        .toList();
  }

  /** The given instances in their order, then the discovered plugins by name. */
  static <T extends Plugin> List<T> collect(
      Class<T> spi, List<Plugin> instances, boolean discover, @Nullable ClassLoader loader) {
    List<T> given = instances.stream().filter(spi::isInstance).map(spi::cast).toList();
    Map<String, T> plugins = Registry.byName(spi, given);
    if (discover) {
      List<T> loaded = load(spi, loader);
      loaded.removeIf(plugin -> plugins.containsKey(Registry.nameOf(plugin)));
      plugins.putAll(new TreeMap<>(Registry.byName(spi, loaded)));
    }
    return List.copyOf(plugins.values());
  }

  private static <T> List<T> load(Class<T> spi, @Nullable ClassLoader loader) {
    List<T> loaded = new ArrayList<>();
    try {
      ServiceLoader.load(spi, loader).forEach(loaded::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new PluginException(
          "a "
              + Registry.kind(spi)
              + " is broken ("
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause())
              + "); give it a public constructor without parameters and all that it depends on, or remove its jar",
          e);
    }
    return loaded;
  }
}
