package dev.pullquote.core;

import dev.pullquote.api.Chunker;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Sharer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The plugins in use, checked and in order. */
final class Registry {
  static final List<Class<? extends Plugin>> SPIS =
      List.of(Chunker.class, Selector.class, Matcher.class, Sharer.class);

  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

  private final Map<Class<?>, List<? extends Plugin>> plugins = new HashMap<>();
  private final List<Sharer> sharers;
  private final List<Selector> anchorSelectors;

  Registry(Function<Class<?>, Set<?>> bound, Map<Class<?>, List<String>> chosen) {
    for (Class<? extends Plugin> spi : SPIS) {
      List<Plugin> all = bound.apply(spi).stream().<Plugin>map(spi::cast).toList();
      Map<String, Plugin> named = byName(spi, all);
      List<String> names = chosen.getOrDefault(spi, List.copyOf(named.keySet()));
      plugins.put(spi, names.stream().map(name -> named(spi, named, name)).toList());
    }
    sharers = of(Sharer.class);
    anchorSelectors =
        selectors().stream()
            .filter(
                selector ->
                    chosen.containsKey(Selector.class) || selector.use() == Selector.Use.ANCHOR)
            .toList();
  }

  <T extends Plugin> List<T> of(Class<T> spi) {
    return plugins.getOrDefault(spi, List.of()).stream().map(spi::cast).toList();
  }

  List<Chunker> chunkers() {
    return of(Chunker.class);
  }

  List<Selector> selectors() {
    return of(Selector.class);
  }

  List<Matcher> matchers() {
    return of(Matcher.class);
  }

  List<Sharer> sharers() {
    return sharers;
  }

  Selector selector(String name) {
    return named(Selector.class, byName(Selector.class, selectors()), name);
  }

  List<Selector> anchorSelectors() {
    if (anchorSelectors.isEmpty()) {
      throw new PluginException(
          "no selector describes passages; add a module that provides one, or pass one to plugin()");
    }
    return anchorSelectors;
  }

  static <T extends Plugin> Map<String, T> byName(Class<?> spi, List<T> plugins) {
    Map<String, T> named = new LinkedHashMap<>();
    for (T plugin : plugins) {
      T twin = named.put(nameOf(plugin), plugin);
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

  static String nameOf(Plugin plugin) {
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

  private static <T> T named(Class<?> spi, Map<String, T> named, String name) {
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
