package dev.pullquote.api;

/** Stops costly selectors after {@link Limit#SELECTOR_MILLIS}. For one thread. */
public final class Deadline {
  private final Limits limits;
  private long start;
  private boolean started;

  /** The time runs from the first check. */
  public Deadline(Limits limits) {
    this.limits = limits;
  }

  /** Throws a {@link LimitException} once the time is up. */
  public void check() {
    long now = System.nanoTime();
    if (!started) {
      started = true;
      start = now;
    }
    limits.check(Limit.SELECTOR_MILLIS, (now - start) / 1_000_000, "the time spent on selectors");
  }
}
