package dev.pullquote.api;

/**
 * Whether typed words may be printed between quotation marks. It compares characters, not meaning,
 * so even a verbatim quote can mislead. The order is from best to worst.
 */
public enum Fidelity {
  /** It has the source's words. Case, punctuation, hyphenation, markup and furniture may differ. */
  VERBATIM,
  /**
   * It marks an omission, leaves out whole sentences, adds words in square brackets, or respells
   * one.
   */
  ABRIDGED,
  /** It differs in any other way, such as by a word that is dropped with no mark. */
  ALTERED
}
