package dev.pullquote.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A half-open range of {@link Page#text}, counted in {@code char}s.
 *
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record Span(int start, int end) {
  /** Requires {@code 0 <= start <= end}. */
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a span: " + start + " to " + end);
    }
  }

  /** The number of {@code char}s. */
  public int length() {
    return end - start;
  }

  /** Whether the span holds no character. */
  public boolean isEmpty() {
    return start == end;
  }

  /** Whether the other span lies wholly inside this one. */
  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /** The characters that both spans hold, or empty if there are none. */
  public Optional<Span> intersection(Span other) {
    int from = Math.max(start, other.start);
    int to = Math.min(end, other.end);
    return from < to ? Optional.of(new Span(from, to)) : Optional.empty();
  }

  // Written out, because linking a record's own takes a short command a twentieth of its time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that && start == that.start && end == that.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }
}
