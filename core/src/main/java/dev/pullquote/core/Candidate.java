package dev.pullquote.core.internal.resolving;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Span;

/** A match, with the locator that led to it. */
public record Candidate(Match match, Locator locator) {
  public Span span() {
    return match.span();
  }

  /** Just enough evidence halves the similarity; each further such amount halves the doubt. */
  public double confidence() {
    return match.similarity() * (1 - Math.pow(0.5, match.evidence() / Match.SUFFICIENT));
  }
}
