package dev.pullquote.selectors.quote.internal.index;

/** A half-open range of a {@link FoldedText}, by its indexes, which are not the page's offsets. */
public record FoldedRange(int start, int end) {
  public int length() {
    return end - start;
  }
}
