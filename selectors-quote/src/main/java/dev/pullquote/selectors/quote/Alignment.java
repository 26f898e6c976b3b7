package dev.pullquote.selectors.quote;

/** A range of folded text, and the edits that turn a pattern into it. */
record Alignment(int start, int end, int errors) {
  int length() {
    return end - start;
  }

  double similarity(int patternLength) {
    return Math.max(0, 1 - (double) errors / Math.max(patternLength, length()));
  }
}
