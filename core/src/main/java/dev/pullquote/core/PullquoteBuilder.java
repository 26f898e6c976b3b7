package dev.pullquote.core;

import static java.util.Objects.requireNonNull;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import dev.pullquote.api.Hook;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Transformer;
import dev.pullquote.core.internal.plugins.Composition;
import dev.pullquote.core.internal.plugins.Discovery;
import dev.pullquote.core.internal.plugins.Registry;
import dev.pullquote.core.internal.plugins.Settings;
import dev.pullquote.text.Spaces;
import dev.pullquote.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Configures a {@link Pullquote}. Not thread-safe; what it has built does not change with it.
 *
 * <pre>{@code
 * Pullquote.builder().scope("article").sharers("twitter", "email").set("twitter.via", "site").build()
 * }</pre>
 */
public final class PullquoteBuilder {
  private final List<Plugin> instances = new ArrayList<>();
  private final Map<Class<?>, List<String>> chosen = new HashMap<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final List<Hook> hooks = new ArrayList<>();
  private boolean discovery = true;
  private @Nullable ClassLoader classLoader;
  private @Nullable String scope;
  private @Nullable String referenceUrl;
  private @Nullable Transformer transformer;
  private boolean linkedStylesheets;

  PullquoteBuilder() {}

  /** Whether {@link ServiceLoader} looks for plugins. It does by default. */
  public PullquoteBuilder discovery(boolean on) {
    discovery = on;
    return this;
  }

  /** Where plugins are looked for; by default the thread's context class loader. */
  public PullquoteBuilder classLoader(ClassLoader loader) {
    classLoader = requireNonNull(loader);
    return this;
  }

  /** Adds a plugin under each SPI that it implements, in place of a discovered one of its name. */
  public PullquoteBuilder plugin(Plugin plugin) {
    if (Registry.SPIS.stream().noneMatch(spi -> spi.isInstance(plugin))) {
      throw new PluginException(
          plugin.getClass().getName()
              + " implements none of Sharer, Selector, Chunker and Matcher; implement one");
    }
    instances.add(plugin);
    return this;
  }

  /** Uses only the named plugins of an SPI, in this order. Chosen selectors all describe. */
  public PullquoteBuilder choose(Class<? extends Plugin> spi, String... names) {
    if (!Registry.SPIS.contains(spi)) {
      throw new PluginException(
          spi.getName() + " is not an SPI; give Sharer, Selector, Chunker or Matcher");
    }
    chosen.put(spi, Stream.of(names).distinct().toList());
    return this;
  }

  /** Uses only the named sharers, in this order. */
  public PullquoteBuilder sharers(String... names) {
    return choose(Sharer.class, names);
  }

  /**
   * Sets {@code plugin.key}, {@code strictness}, {@code heal}, {@code trackingParameters} or a
   * {@linkplain Limit#setting limit}. Building fails on an unknown key, and lists the known ones.
   */
  public PullquoteBuilder set(String key, String value) {
    settings.put(key.strip(), value.strip());
    return this;
  }

  /** Sets each of the properties. */
  public PullquoteBuilder set(Properties properties) {
    properties.stringPropertyNames().forEach(key -> set(key, properties.getProperty(key, "")));
    return this;
  }

  /** How much must agree before a changed passage counts as found. */
  public PullquoteBuilder strictness(Strictness strictness) {
    return set(Settings.STRICTNESS, strictness.name());
  }

  /**
   * Whether links get a mark, by which the page script and {@link Pullquote#heal} find the passage
   * after an edit. By default the links that Java makes have none, and those of a page script that
   * is written or served from this facade have one. This decides for both.
   */
  public PullquoteBuilder heal(boolean on) {
    return set(Settings.HEAL, Boolean.toString(on));
  }

  /** Changes one limit. */
  public PullquoteBuilder limit(Limit limit, int value) {
    return set(limit.setting(), Integer.toString(value));
  }

  /**
   * Clips each selection to the elements that match a CSS selector: from the first that it touches,
   * up to the first visible text outside them. Pages without elements, such as plain text, are not
   * clipped.
   */
  public PullquoteBuilder scope(String css) {
    scope = requireNonNull(css);
    return this;
  }

  /** Links to this http or https URL, whatever a page's own address is. */
  public PullquoteBuilder referenceUrl(String url) {
    referenceUrl = Urls.require(url);
    return this;
  }

  /**
   * Replaces the default, {@link Transformer#tidy}. Chain several with {@link Transformer#then}.
   * Those that are discovered run after it.
   */
  public PullquoteBuilder transformer(Transformer transformer) {
    this.transformer = requireNonNull(transformer);
    return this;
  }

  /**
   * Whether reading a file also reads the stylesheets that it links to in its folder, and reading a
   * URL those of its origin. Off by default.
   */
  public PullquoteBuilder linkedStylesheets(boolean on) {
    linkedStylesheets = on;
    return this;
  }

  /** Adds a hook. Hooks run in the order added, and before those that are discovered. */
  public PullquoteBuilder hook(Hook hook) {
    hooks.add(requireNonNull(hook));
    return this;
  }

  /** Adds a hook for {@link Hook#onOpen}. */
  public PullquoteBuilder onOpen(Consumer<Quote> listener) {
    return hook(
        new Hook() {
          @Override
          public void onOpen(Quote quote) {
            listener.accept(quote);
          }
        });
  }

  /** Adds a hook for {@link Hook#onClose}. */
  public PullquoteBuilder onClose(Consumer<Quote> listener) {
    return hook(
        new Hook() {
          @Override
          public void onClose(Quote quote) {
            listener.accept(quote);
          }
        });
  }

  /** Adds a hook for {@link Hook#onShare}, given the quote and the sharer's name. */
  public PullquoteBuilder onShare(BiConsumer<Quote, String> listener) {
    return hook(
        new Hook() {
          @Override
          public void onShare(Quote quote, String sharer) {
            listener.accept(quote, sharer);
          }
        });
  }

  /**
   * A module for your own injector, which binds {@link Pullquote}. Plugins get their
   * {@code @Inject} fields and methods from that injector, and more can be added with a {@code
   * Multibinder} of an SPI.
   */
  public com.google.inject.Module module() {
    ClassLoader loader =
        classLoader != null ? classLoader : Thread.currentThread().getContextClassLoader();
    Discovery finder = new Discovery(discovery, loader);
    Discovery.Found found =
        finder.gather(instances, Set.copyOf(settings.keySet()), chosen.keySet());
    Map<Class<? extends Plugin>, List<? extends Plugin>> plugins = found.bySpi();
    Settings given =
        new Settings(settings, plugins.values().stream().<Plugin>flatMap(List::stream).toList());
    plugins.replaceAll(
        (spi, all) -> all.stream().map(plugin -> given.applyTo(spi, plugin)).toList());
    List<Transformer> transformers =
        new ArrayList<>(finder.inOrder(Transformer.class, Transformer::order));
    if (transformer != null || !transformers.isEmpty()) {
      transformers.add(0, Objects.requireNonNullElse(transformer, Transformer.tidy()));
    }
    List<Hook> allHooks = new ArrayList<>(hooks);
    allHooks.addAll(finder.inOrder(Hook.class, Hook::order));
    Configuration options =
        new Configuration(
            Optional.ofNullable(scope),
            Optional.ofNullable(referenceUrl),
            List.copyOf(transformers),
            List.copyOf(allHooks),
            given.strictness(),
            given.limits(),
            linkedStylesheets,
            given.heals(),
            TrackingParameters.parse(
                settings.getOrDefault(Settings.TRACKING, TrackingParameters.USUAL)),
            found.onRequest());
    return new Composition(
        plugins,
        Map.copyOf(chosen),
        registry -> new Pullquote(options, registry, options.heals().orElse(false)));
  }

  /**
   * Finds, configures and composes the plugins.
   *
   * @throws PluginException if one is missing, broken, duplicated or wrongly configured
   */
  public Pullquote build() {
    try {
      return Guice.createInjector(module()).getInstance(Pullquote.class);
    } catch (CreationException | ProvisionException e) {
      if (e.getCause() instanceof PluginException cause) {
        throw cause;
      }
      throw new PluginException(
          "a plugin could not be injected; install module() in an injector that binds what it needs: "
              + Spaces.collapse(String.valueOf(e.getMessage())),
          e);
    }
  }
}
