package dev.pullquote.core.internal.plugins;

import static java.util.Objects.requireNonNull;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Types;
import dev.pullquote.api.Plugin;
import dev.pullquote.core.Pullquote;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Binds a set of plugins for each SPI, and the facade on top of them. Only instances and providers
 * are bound, so Guice generates no classes: that would be slow, and makes newer JDKs warn.
 */
public record Composition(
    Map<Class<? extends Plugin>, List<? extends Plugin>> found,
    Map<Class<?>, List<String>> chosen,
    Function<Registry, Pullquote> factory)
    implements com.google.inject.Module {
  @Override
  public void configure(Binder binder) {
    Map<Class<?>, Provider<?>> sets = new HashMap<>();
    found.forEach(
        (spi, plugins) -> {
          bindAll(binder, spi, plugins);
          sets.put(spi, binder.getProvider(Key.get(Types.setOf(spi))));
        });
    Provider<Pullquote> provider =
        () ->
            factory.apply(
                new Registry(spi -> (Set<?>) requireNonNull(sets.get(spi)).get(), chosen));
    binder.bind(Pullquote.class).toProvider(provider).in(Scopes.SINGLETON);
  }

  private static <T> void bindAll(Binder binder, Class<T> spi, List<? extends Plugin> plugins) {
    Multibinder<T> set = Multibinder.newSetBinder(binder, spi);
    plugins.forEach(plugin -> set.addBinding().toInstance(spi.cast(plugin)));
  }
}
