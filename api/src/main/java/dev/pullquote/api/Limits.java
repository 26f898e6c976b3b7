package dev.pullquote.api;

import java.util.EnumMap;

/** A value for each {@link Limit}. Immutable. */
public final class Limits {
  private static final Limits DEFAULTS = new Limits(new EnumMap<>(Limit.class));

  private final EnumMap<Limit, Integer> changed;

  private Limits(EnumMap<Limit, Integer> changed) {
    this.changed = changed;
  }

  /** The standard values. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** A copy with one value changed. */
  public Limits with(Limit limit, int value) {
    if (value < 0) {
      throw new IllegalArgumentException(limit.setting() + " must not be negative");
    }
    EnumMap<Limit, Integer> copy = new EnumMap<>(changed);
    copy.put(limit, value);
    return new Limits(copy);
  }

  /** The greatest amount allowed. */
  public int get(Limit limit) {
    return changed.getOrDefault(limit, limit.standard);
  }

  /** Throws {@link #exceeded} if the amount is above the limit. */
  public void check(Limit limit, long amount, String subject) {
    if (amount > get(limit)) {
      throw exceeded(limit, subject);
    }
  }

  /** The refusal for a subject such as "the page". It names the setting. */
  public LimitException exceeded(Limit limit, String subject) {
    return new LimitException(
        limit,
        subject
            + " is over the limit of "
            + get(limit)
            + " "
            + limit.unit
            + "; raise "
            + limit.setting()
            + " to allow more");
  }
}
