package dev.pullquote.spring.internal;

import dev.pullquote.core.Resolution;
import dev.pullquote.web.WebHandler;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Locale;
import java.util.function.Supplier;

/** Counts what the handler does. */
public final class Meters implements WebHandler.Observer {
  private final Supplier<MeterRegistry> registry;

  /**
   * The registry is asked for late, because the servlet is made before the registry is configured.
   */
  public Meters(Supplier<MeterRegistry> registry) {
    this.registry = registry;
  }

  @Override
  public void shared(String sharer) {
    registry.get().counter("pullquote.shares", "sharer", sharer).increment();
  }

  @Override
  public void visited(Resolution.Status status) {
    registry
        .get()
        .counter("pullquote.visits", "status", status.name().toLowerCase(Locale.ROOT))
        .increment();
  }

  @Override
  public void lookedUp(boolean cached) {
    registry.get().counter("pullquote.cache.gets", "result", cached ? "hit" : "miss").increment();
  }
}
