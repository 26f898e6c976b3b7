package dev.pullquote.core.internal.plugins;

import dev.pullquote.api.Plugin;
import dev.pullquote.core.PluginException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The names of plugins, which must be well formed, and unique for an SPI. */
final class Names {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

  private Names() {}

  static <T extends Plugin> Map<String, T> index(Class<?> spi, List<T> plugins) {
    Map<String, T> named = new LinkedHashMap<>();
    for (T plugin : plugins) {
      T twin = named.put(of(plugin), plugin);
      if (twin != null) {
        throw new PluginException(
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

  static String of(Plugin plugin) {
    String name;
    try {
      name = plugin.name();
    } catch (RuntimeException | LinkageError e) {
      throw new PluginException(
          plugin.getClass().getName()
              + " is broken (name() threw "
              + e
              + "); fix it or remove its jar",
          e);
    }
    if (name == null || !NAME.matcher(name).matches()) {
      throw new PluginException(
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

  static <T> T find(Class<?> spi, Map<String, T> named, String name) {
    T plugin = named.get(name);
    if (plugin == null) {
      throw new PluginException(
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
