package dev.pullquote.selectors.fragment.internal.page;

/** A half-open range of a {@link SearchText}, by its indexes, which are not the page's offsets. */
public record SearchRange(int start, int end) {
  public int length() {
    return end - start;
  }
}
