package dev.pullquote.citations;

/** What an answer's quotation marks are for. */
enum Role {
  /** The words are presented as someone's. */
  QUOTATION,
  /** They are a term, a title, the user's question, or what one might say. */
  MENTION,
  UNCLEAR
}
