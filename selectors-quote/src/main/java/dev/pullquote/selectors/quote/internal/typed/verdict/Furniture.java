package dev.pullquote.selectors.quote.internal.typed.verdict;

/**
 * What a reader passes over is left out or put in, whole: a footnote's sign, a sidenote, a list
 * number.
 */
final class Furniture implements Allowance {
  @Override
  public boolean covers(Change change) {
    return change.added.isEmpty() && change.dropped.isEmpty();
  }
}
