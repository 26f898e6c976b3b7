package dev.pullquote.core;

import dev.pullquote.api.Match;

/** How much must agree before a passage counts as found. */
public enum Strictness {
  /** Finds more of the heavily edited passages, and is more often wrong. */
  LENIENT(Match.SUFFICIENT * 2 / 3, 0),
  /** The default, which the published figures use. */
  BALANCED(Match.SUFFICIENT, 0),
  /** Wants twice the evidence, and text that is at least 85% alike. */
  STRICT(Match.SUFFICIENT * 2, 0.85),
  /** Takes moved passages, but none whose text has changed. */
  EXACT(Match.SUFFICIENT, Double.POSITIVE_INFINITY);

  private final double evidence;
  private final double similarity;

  Strictness(double evidence, double similarity) {
    this.evidence = evidence;
    this.similarity = similarity;
  }

  boolean accepts(Match match) {
    return match.evidence() >= evidence && (match.isExact() || match.similarity() >= similarity);
  }
}
