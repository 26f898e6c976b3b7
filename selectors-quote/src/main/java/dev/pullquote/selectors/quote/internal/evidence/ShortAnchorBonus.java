package dev.pullquote.selectors.quote.internal.evidence;

import dev.pullquote.api.Match;
import dev.pullquote.selectors.quote.internal.index.FoldedText;

/**
 * Makes up for an anchor that holds few characters, as a link or a quote without context does, and
 * so could never reach the usual evidence after an edit.
 */
public final class ShortAnchorBonus {
  /** Below this many letters, each counts for more. */
  private static final double FULL = 60;

  private static final double MOST_GAIN = 1.35;

  /** A page shorter than this has fewer places that could agree by chance. */
  private static final double USUAL_PAGE = 30_000;

  private static final double MOST_PAGE_CREDIT = 8;

  private final double gain;
  private final double credit;

  public ShortAnchorBonus(String foldedAnchor, FoldedText page) {
    gain =
        Math.max(
            1,
            Math.min(MOST_GAIN, FULL / (foldedAnchor.length() * FoldedText.weight(foldedAnchor))));
    double halvings = Math.log(USUAL_PAGE / Math.max(1, page.text().length())) / Math.log(2);
    credit = gain > 1 ? Math.max(0, Math.min(MOST_PAGE_CREDIT, halvings)) : 0;
  }

  /** A certain place gains nothing, or it would outweigh one that is there letter for letter. */
  public double evidenceFor(WeighedPlace place) {
    return Math.min(Match.CERTAIN, place.evidence() * gain + credit);
  }
}
