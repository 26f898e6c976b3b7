package dev.pullquote.core;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Plugin;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The {@code key=value} settings given to a builder, checked against the known keys. */
final class Settings {
  static final String STRICTNESS = "strictness";

  static final String HEAL = "heal";
  private static final String TRACKING = "trackingParameters";

  private final Map<String, String> values;

  Settings(Map<String, String> values, List<Plugin> plugins) {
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

  Plugin applyTo(Class<? extends Plugin> spi, Plugin plugin) {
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

  Strictness strictness() {
    try {
      return Strictness.valueOf(
          values.getOrDefault(STRICTNESS, "balanced").toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw invalid(STRICTNESS, "choose from lenient, balanced, strict and exact", e);
    }
  }

  boolean heals() {
    String value = values.getOrDefault(HEAL, "false");
    if (!value.matches("(?i)true|false")) {
      throw invalid(HEAL, "give true or false", new IllegalArgumentException(value));
    }
    return Boolean.parseBoolean(value);
  }

  TrackingParameters tracking() {
    return TrackingParameters.parse(values.getOrDefault(TRACKING, TrackingParameters.USUAL));
  }

  Limits limits() {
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

  private PluginException invalid(String setting, String remedy, Exception cause) {
    return new PluginException(
        setting + " cannot be \"" + values.get(setting) + "\": " + remedy, cause);
  }
}
