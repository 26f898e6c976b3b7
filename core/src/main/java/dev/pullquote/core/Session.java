package dev.pullquote.core;

import dev.pullquote.api.Page;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One reader's selections on one page. A selection opens it, a new one updates it, and an empty
 * one, or one for which no sharer is active, closes it. Thread-safe; hooks run on the calling
 * thread.
 */
public final class Session {
  private final Pullquote pullquote;
  private final Page page;
  private @Nullable Share current;
  private boolean destroyed;

  Session(Pullquote pullquote, Page page) {
    this.pullquote = pullquote;
    this.page = page;
  }

  /**
   * Takes a selection between two offsets in either order, and returns what is now on offer.
   *
   * @throws IllegalStateException once the session is destroyed
   */
  public synchronized Optional<Share> select(int anchor, int focus) {
    if (destroyed) {
      throw new IllegalStateException("the session is destroyed; start a new one");
    }
    Optional<Share> next =
        pullquote
            .select(page, anchor, focus)
            .flatMap(span -> pullquote.share(page, span))
            .filter(share -> !share.urls().isEmpty());
    if (next.isEmpty()) {
      clear();
    } else {
      boolean opening = current == null;
      current = next.get();
      if (opening) {
        next.get().open();
      }
    }
    return next;
  }

  /** What is on offer, if the session is open. */
  public synchronized Optional<Share> current() {
    return Optional.ofNullable(current);
  }

  /** Shares the current selection as {@link Share#choose} does; empty if there is none. */
  public synchronized Optional<String> share(String sharer) {
    return current().flatMap(share -> share.choose(sharer));
  }

  /** Drops the selection, which closes an open session. */
  public synchronized void clear() {
    Share closing = current;
    current = null;
    if (closing != null) {
      closing.close();
    }
  }

  /** Closes the session for good. */
  public synchronized void destroy() {
    destroyed = true;
    clear();
  }
}
