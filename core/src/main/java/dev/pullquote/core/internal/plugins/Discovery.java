package dev.pullquote.core.internal.plugins;

import dev.pullquote.api.Catalog;
import dev.pullquote.api.Plugin;
import dev.pullquote.core.PluginException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Gathers the plugins that were given, those on the class path, and those of catalogs. */
public final class Discovery {
  private final boolean isOn;
  private final @Nullable ClassLoader loader;

  /**
   * What was gathered.
   *
   * @param bySpi the plugins to compose, in order
   * @param onRequest those of catalogs that nobody has asked for
   */
  public record Found(
      Map<Class<? extends Plugin>, List<? extends Plugin>> bySpi, List<Plugin> onRequest) {}

  /** One that is not on finds only the plugins that it is given. */
  public Discovery(boolean isOn, @Nullable ClassLoader loader) {
    this.isOn = isOn;
    this.loader = loader;
  }

  /**
   * A catalog's plugin is asked for by a setting of its own, or by any choice among those of its
   * SPI: the rest are then left out anyway, but an error can list them.
   */
  public Found gather(List<Plugin> given, Set<String> settings, Set<Class<?>> chosen) {
    List<Plugin> catalogued =
        load(Catalog.class).stream()
            .flatMap(catalog -> catalog.plugins(settings).stream())
            .sorted(Comparator.comparing(Names::of))
            .toList();
    Map<Class<? extends Plugin>, List<? extends Plugin>> bySpi = new LinkedHashMap<>();
    List<Plugin> spare = new ArrayList<>();
    for (Class<? extends Plugin> spi : Registry.SPIS) {
      List<Plugin> plugins = new ArrayList<>(collect(spi, given));
      for (Plugin offered : catalogued) {
        if (spi.isInstance(offered)
            && plugins.stream().noneMatch(plugin -> plugin.name().equals(offered.name()))) {
          boolean asked =
              chosen.contains(spi)
                  || settings.stream().anyMatch(key -> key.startsWith(offered.name() + "."));
          (asked ? plugins : spare).add(offered);
        }
      }
      bySpi.put(spi, plugins);
    }
    return new Found(bySpi, List.copyOf(spare));
  }

  /**
   * The transformers or the hooks on the class path: by their order, then by their class's name.
   */
  public <T> List<T> inOrder(Class<T> type, ToIntFunction<T> order) {
    return load(type).stream()
        .sorted(Comparator.comparingInt(order).thenComparing(each -> each.getClass().getName()))
        .toList();
  }

  /** The given instances in their order, then the discovered plugins by name. */
  private <T extends Plugin> List<T> collect(Class<T> spi, List<Plugin> instances) {
    List<T> given = instances.stream().filter(spi::isInstance).map(spi::cast).toList();
    Map<String, T> plugins = Names.index(spi, given);
    List<T> loaded = load(spi);
    loaded.removeIf(plugin -> plugins.containsKey(Names.of(plugin)));
    plugins.putAll(new TreeMap<>(Names.index(spi, loaded)));
    return List.copyOf(plugins.values());
  }

  private <T> List<T> load(Class<T> spi) {
    List<T> loaded = new ArrayList<>();
    try {
      if (isOn) {
        ServiceLoader.load(spi, loader).forEach(loaded::add);
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new PluginException(
          "a "
              + Names.kind(spi)
              + " is broken ("
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause())
              + "); give it a public constructor without parameters and all that it depends on, or remove its jar",
          e);
    }
    return loaded;
  }
}
