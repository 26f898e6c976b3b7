package dev.pullquote.core.internal.plugins;

import dev.pullquote.api.Chunker;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Sharer;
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
  private final Faults faults;
  private final Names names;
  private final List<Sharer> sharers;
  private final List<Selector> anchorSelectors;

  Registry(Function<Class<?>, Set<?>> bound, Map<Class<?>, List<String>> chosen, Faults faults) {
    this.faults = faults;
    names = new Names(faults);
    for (Class<? extends Plugin> spi : SPIS) {
      List<Plugin> all = bound.apply(spi).stream().<Plugin>map(spi::cast).toList();
      Map<String, Plugin> named = names.index(spi, all);
      List<String> order = chosen.getOrDefault(spi, List.copyOf(named.keySet()));
      plugins.put(spi, order.stream().map(name -> names.find(spi, named, name)).toList());
    }
    sharers = of(Sharer.class);
    anchorSelectors =
        selectors().stream()
            .filter(
                selector ->
                    chosen.containsKey(Selector.class) || selector.use() == Selector.Use.ANCHOR)
            .toList();
  }

  public <T extends Plugin> List<T> of(Class<T> spi) {
    return plugins.getOrDefault(spi, List.of()).stream().map(spi::cast).toList();
  }

  public Faults faults() {
    return faults;
  }

  public List<Chunker> chunkers() {
    return of(Chunker.class);
  }

  public List<Selector> selectors() {
    return of(Selector.class);
  }

  public List<Matcher> matchers() {
    return of(Matcher.class);
  }

  public List<Sharer> sharers() {
    return sharers;
  }

  public Selector selector(String name) {
    return names.find(Selector.class, names.index(Selector.class, selectors()), name);
  }

  public List<Selector> anchorSelectors() {
    if (anchorSelectors.isEmpty()) {
      throw faults.of(
          "no selector describes passages; add a module that provides one, or pass one to plugin()");
    }
    return anchorSelectors;
  }
}
