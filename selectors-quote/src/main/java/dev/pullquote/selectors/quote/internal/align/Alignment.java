package dev.pullquote.selectors.quote.internal.align;

/** A range of folded text, and the edits that turn a pattern into it. */
public record Alignment(int start, int end, int errors) {
  public int length() {
    return end - start;
  }

  public double similarity(int patternLength) {
    return Math.max(0, 1 - (double) errors / Math.max(patternLength, length()));
  }
}
