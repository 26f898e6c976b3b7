package dev.pullquote.core.internal.plugins;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Plugin;
import dev.pullquote.core.PluginException;
import dev.pullquote.core.Strictness;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The {@code key=value} settings given to a builder, checked against the known keys. */
public final class Settings {
  public static final String STRICTNESS = "strictness";

  public static final String HEAL = "heal";
  public static final String TRACKING = "trackingParameters";

  private final Map<String, String> values;

  public Settings(Map<String, String> values, List<Plugin> plugins) {
    this.values = values;
    if (values.isEmpty()) {
      return;
    }
    Set<String> known = new TreeSet<>(Set.of(STRICTNESS, HEAL, TRACKING));
    Stream.of(Limit.values()).forEach(limit -> known.add(limit.setting()));
    plugins.forEach(
        plugin -> plugin.settings().forEach(key -> known.add(plugin.name() + "." + key)));
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        throw new PluginException(
            "there is no setting \"" + key + "\"; the known ones are " + String.join(", ", known));
      }
    }
  }

  public Plugin applyTo(Class<? extends Plugin> spi, Plugin plugin) {
    Plugin configured = plugin;
    for (String key : new TreeSet<>(plugin.settings())) {
      String setting = plugin.name() + "." + key;
      String value = values.get(setting);
      if (value != null) {
        try {
          configured = spi.cast(configured.with(key, value));
        } catch (IllegalArgumentException | ClassCastException e) {
          throw invalid(setting, String.valueOf(e.getMessage()), e);
        }
      }
    }
    return configured;
  }

  public Strictness strictness() {
    try {
      return Strictness.valueOf(
          values.getOrDefault(STRICTNESS, "balanced").toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw invalid(STRICTNESS, "choose from lenient, balanced, strict and exact", e);
    }
  }

  public Optional<Boolean> heals() {
    String value = values.getOrDefault(HEAL, "false");
    if (!value.matches("(?i)true|false")) {
      throw invalid(HEAL, "give true or false", new IllegalArgumentException(value));
    }
    return Optional.ofNullable(values.get(HEAL)).map(Boolean::parseBoolean);
  }

  public Limits limits() {
    Limits limits = Limits.defaults();
    for (Limit limit : Limit.values()) {
      String value = values.get(limit.setting());
      if (value != null) {
        try {
          limits = limits.with(limit, Integer.parseInt(value));
        } catch (IllegalArgumentException e) {
          throw invalid(limit.setting(), "give a whole number from 0 to " + Integer.MAX_VALUE, e);
        }
      }
    }
    return limits;
  }

  private RuntimeException invalid(String setting, String remedy, Exception cause) {
    return new PluginException(
        setting + " cannot be \"" + values.get(setting) + "\": " + remedy, cause);
  }
}
