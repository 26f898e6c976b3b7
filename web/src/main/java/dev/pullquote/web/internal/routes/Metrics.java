package dev.pullquote.web.internal.routes;

import dev.pullquote.core.Resolution;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Tells a site's observer what happens. Its failure does not fail the request. */
public record Metrics(
    Consumer<String> shares, Consumer<Resolution.Status> visits, Consumer<Boolean> lookups) {
  /** For a site without an observer. */
  public static final Metrics NONE = new Metrics(sharer -> {}, status -> {}, cached -> {});

  void shared(String sharer) {
    tell(shares, sharer);
  }

  void visited(Resolution.Status status) {
    tell(visits, status);
  }

  public void lookedUp(boolean cached) {
    tell(lookups, cached);
  }

  private static <T> void tell(Consumer<T> observer, T event) {
    try {
      observer.accept(event);
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(SiteSettings.LOGGER).warn("The observer failed", e);
    }
  }
}
