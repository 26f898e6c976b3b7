package dev.pullquote.selectors.quote.internal.typed;

/** A half-open range of {@link Tokens}, by their indexes. {@link Tokens#span} gives its text. */
record TokenRange(int start, int end) {
  int length() {
    return end - start;
  }

  boolean isEmpty() {
    return start == end;
  }
}
