package dev.pullquote.selectors.fragment.internal.writing;

import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A term with the context on its sides. An exact directive is one pin. A range is two: prefix and
 * start, then end and suffix.
 *
 * @param prefix null where the directive has no such term; empty where it has not been needed
 */
record Pin(@Nullable Term prefix, Term core, @Nullable Term suffix) {
  enum Side {
    LEFT,
    RIGHT
  }

  /** What grows on a side: the context, or the core where that side has none. */
  Term at(Side side) {
    return Objects.requireNonNullElse(side == Side.LEFT ? prefix : suffix, core);
  }

  Pin with(Side side, Term term) {
    if ((side == Side.LEFT ? prefix : suffix) == null) {
      return new Pin(prefix, term, suffix);
    }
    return side == Side.LEFT ? new Pin(term, core, suffix) : new Pin(prefix, core, term);
  }

  boolean hasPrefix() {
    return prefix != null && !prefix.isEmpty();
  }

  boolean hasSuffix() {
    return suffix != null && !suffix.isEmpty();
  }

  int sum(ToIntFunction<Term> measure) {
    return measure.applyAsInt(core)
        + (prefix == null ? 0 : measure.applyAsInt(prefix))
        + (suffix == null ? 0 : measure.applyAsInt(suffix));
  }

  /** Least when the core has grown rather than the context, and the context evenly. */
  int imbalance() {
    return Math.max(prefix == null ? 0 : prefix.length(), suffix == null ? 0 : suffix.length()) * 2
        - core.length();
  }
}
