package dev.pullquote.selectors.quote.internal.typed.tokens;

/** A half-open range of {@link Tokens}, by their indexes. {@link Tokens#span} gives its text. */
public record TokenRange(int start, int end) {
  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return start == end;
  }
}
