package dev.pullquote.api;

/**
 * Whether typed words may be printed between quotation marks. It compares characters, not meaning,
 * so even a verbatim quote can mislead. The order is from best to worst.
 */
public enum Fidelity {
  /** It has the source's words. Case, punctuation, hyphenation, markup and furniture may differ. */
  VERBATIM,
  /** It leaves words out, adds some in square brackets, or has a mere misspelling. */
  ABRIDGED,
  /**
   * It changes, adds or drops what may bear on the sense, cuts a word, or joins distant passages.
   */
  ALTERED
}
