package dev.pullquote.api;

/**
 * One place where typed words part from their source.
 *
 * @param quote what was typed there, which is empty for an omission
 * @param source what the page says there, which is empty for an insertion
 * @param span where on the page that is
 */
public record Difference(Kind kind, String quote, String source, Span span) {
  /** What differs. */
  public enum Kind {
    /** Words are left out. */
    OMISSION,
    /** Words are added. */
    INSERTION,
    /** A word is misspelt. */
    SPELLING,
    /** A word is another one, or is cut. */
    WORD,
    /** A number, a sign or a unit. */
    NUMBER,
    /** A negation is added or dropped. */
    NEGATION
  }
}
