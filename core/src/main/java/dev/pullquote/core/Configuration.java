package dev.pullquote.core;

import dev.pullquote.api.Catalog;
import dev.pullquote.api.Plugin;
import java.util.List;
import java.util.Optional;

/**
 * How a {@link Pullquote} was built, for a front end that does some of its work elsewhere, as the
 * page script does. Immutable.
 */
public final class Configuration {
  private final Options options;

  Configuration(Options options) {
    this.options = options;
  }

  /** The CSS selector that selections are clipped to. */
  public Optional<String> scope() {
    return Optional.ofNullable(options.scope());
  }

  /** The address that every link goes to. */
  public Optional<String> referenceUrl() {
    return Optional.ofNullable(options.referenceUrl());
  }

  /** Whether a transformer replaces the default. */
  public boolean hasTransformer() {
    return options.transformer() != null;
  }

  /** Whether there is any hook. */
  public boolean hasHooks() {
    return !options.hooks().isEmpty();
  }

  /** The names of the query parameters that are not shared; a star stands for any ending. */
  public List<String> trackingParameters() {
    return options.tracking().names();
  }

  /** A URL, or a path with a query, without those parameters. */
  public String withoutTracking(String url) {
    return options.tracking().removeFrom(url);
  }

  /** The plugins of a {@link Catalog} that nobody has asked for. */
  public List<Plugin> onRequest() {
    return options.onRequest();
  }

  /** Whether links get a mark. */
  public boolean heals() {
    return options.heals();
  }
}
