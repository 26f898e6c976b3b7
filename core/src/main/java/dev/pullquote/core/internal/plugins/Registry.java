package dev.pullquote.core.internal.plugins;

import dev.pullquote.api.Chunker;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Sharer;
import dev.pullquote.core.PluginException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The plugins in use, checked and in order. */
public final class Registry {
  public static final List<Class<? extends Plugin>> SPIS =
      List.of(Chunker.class, Selector.class, Matcher.class, Sharer.class);

  private final Map<Class<?>, List<? extends Plugin>> plugins = new HashMap<>();
  private final List<Selector> anchorSelectors;

  Registry(Function<Class<?>, Set<?>> bound, Map<Class<?>, List<String>> chosen) {
    for (Class<? extends Plugin> spi : SPIS) {
      List<Plugin> all = bound.apply(spi).stream().<Plugin>map(spi::cast).toList();
      Map<String, Plugin> named = Names.index(spi, all);
      List<String> order = chosen.getOrDefault(spi, List.copyOf(named.keySet()));
      plugins.put(spi, order.stream().map(name -> Names.find(spi, named, name)).toList());
    }

    anchorSelectors =
        of(Selector.class).stream()
            .filter(
                selector ->
                    chosen.containsKey(Selector.class) || selector.use() == Selector.Use.ANCHOR)
            .toList();
  }

  public <T extends Plugin> List<T> of(Class<T> spi) {
    return plugins.getOrDefault(spi, List.of()).stream().map(spi::cast).toList();
  }

  /** Whether a selector is asked about a page. */
  public static boolean serves(Selector selector, Page page) {
    return selector.mediaTypes().isEmpty() || selector.mediaTypes().contains(page.mediaType());
  }

  public Selector selector(String name) {
    return Names.find(Selector.class, Names.index(Selector.class, of(Selector.class)), name);
  }

  public List<Selector> anchorSelectors() {
    if (anchorSelectors.isEmpty()) {
      throw new PluginException(
          "no selector describes passages; add a module that provides one, or pass one to plugin()");
    }
    return anchorSelectors;
  }
}
