package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.api.Difference;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which a quote may differ from its source without being altered. A difference that
 * none of these covers alters. The manual's page on quotes lists them.
 */
enum Allowance {
  /** Case but a unit's, white space, commas and stops, hyphenation, and equivalent forms. */
  TYPOGRAPHY(null),
  /** The quote drops or spells out all accents of a kind. */
  ACCENTS(null),
  /** What a reader passes over is left out or put in, whole. */
  FURNITURE(null),
  /** An omission that is marked, hides no negation, cuts no number and keeps to one speaker. */
  MARKED_OMISSION(Difference.Kind.OMISSION),
  /** Whole sentences or a whole parenthesis are left out. */
  WHOLE_OMISSION(Difference.Kind.OMISSION),
  /** Words in square brackets. */
  BRACKETS(Difference.Kind.INSERTION),
  /** A contraction, a regional spelling, or a slip that is unlikely to be another word. */
  RESPELLING(Difference.Kind.SPELLING);

  /** What is reported, which makes the quote abridged; null if it stays verbatim. */
  final Difference.@Nullable Kind reported;

  Allowance(Difference.@Nullable Kind reported) {
    this.reported = reported;
  }
}
