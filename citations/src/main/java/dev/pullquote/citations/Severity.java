package dev.pullquote.citations;

/** How much is wrong with a quotation, the least first. */
public enum Severity {
  /** It is faithful, or it is a mention: a term, a title, the user's question or an example. */
  NONE,
  /**
   * No source has it as it stands, but it cannot be told whether it is given as a source's words.
   */
  WARNING,
  /** It is given as someone's words, and is altered, invented or misattributed. */
  FAULT
}
