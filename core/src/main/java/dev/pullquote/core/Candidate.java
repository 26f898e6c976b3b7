package dev.pullquote.core;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Span;

/** A match, with the locator that led to it. */
record Candidate(Match match, Locator locator) {
  Span span() {
    return match.span();
  }

  Fidelity fidelity() {
    return match.fidelity().orElse(match.isExact() ? Fidelity.VERBATIM : Fidelity.ALTERED);
  }

  /** Just enough evidence halves the similarity; each further such amount halves the doubt. */
  double confidence() {
    return match.similarity() * (1 - Math.pow(0.5, match.evidence() / Match.SUFFICIENT));
  }
}
