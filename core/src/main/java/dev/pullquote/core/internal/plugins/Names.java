package dev.pullquote.core.internal.plugins;

import dev.pullquote.api.Plugin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The names of plugins, which must be well formed, and unique for an SPI. */
final class Names {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

  private final Faults faults;

  Names(Faults faults) {
    this.faults = faults;
  }

  <T extends Plugin> Map<String, T> index(Class<?> spi, List<T> plugins) {
    Map<String, T> named = new LinkedHashMap<>();
    for (T plugin : plugins) {
      T twin = named.put(of(plugin), plugin);
      if (twin != null) {
        throw faults.of(
            "two "
                + kind(spi)
                + "s are named \""
                + plugin.name()
                + "\": "
                + twin.getClass().getName()
                + " and "
                + plugin.getClass().getName()
                + "; rename or remove one");
      }
    }
    return named;
  }

  String of(Plugin plugin) {
    String name;
    try {
      name = plugin.name();
    } catch (RuntimeException | LinkageError e) {
      throw faults.of(
          plugin.getClass().getName()
              + " is broken (name() threw "
              + e
              + "); fix it or remove its jar",
          e);
    }
    if (name == null || !NAME.matcher(name).matches()) {
      throw faults.of(
          plugin.getClass().getName()
              + " is named \""
              + name
              + "\"; use lower-case letters, digits and hyphens");
    }
    return name;
  }

  static String kind(Class<?> spi) {
    return spi.getSimpleName().toLowerCase(Locale.ROOT);
  }

  <T> T find(Class<?> spi, Map<String, T> named, String name) {
    T plugin = named.get(name);
    if (plugin == null) {
      throw faults.of(
          "there is no "
              + kind(spi)
              + " named \""
              + name
              + "\"; add the module that provides it"
              + (named.isEmpty() ? "" : ", or choose from " + String.join(", ", named.keySet())));
    }
    return plugin;
  }
}
