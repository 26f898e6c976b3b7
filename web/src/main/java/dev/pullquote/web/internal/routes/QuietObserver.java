package dev.pullquote.web.internal.routes;

import dev.pullquote.core.Resolution;
import dev.pullquote.web.WebHandler;
import org.slf4j.LoggerFactory;

/** A site's observer, whose failure does not fail the request. */
public record QuietObserver(WebHandler.Observer observer) implements WebHandler.Observer {
  @Override
  public void shared(String sharer) {
    tell(() -> observer.shared(sharer));
  }

  @Override
  public void visited(Resolution.Status status) {
    tell(() -> observer.visited(status));
  }

  @Override
  public void lookedUp(boolean cached) {
    tell(() -> observer.lookedUp(cached));
  }

  private static void tell(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(WebHandler.class).warn("The observer failed", e);
    }
  }
}
