package dev.pullquote.selectors.quote.internal.evidence;

import dev.pullquote.selectors.quote.internal.align.Alignment;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.selectors.quote.internal.align.ContextAgreement;
import dev.pullquote.selectors.quote.internal.align.SurvivingRuns;
import dev.pullquote.selectors.quote.internal.index.FoldedRange;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import org.jspecify.annotations.Nullable;

/**
 * Weighs places for a folded anchor: the characters of quote and context that agree beyond chance,
 * less what speaks for the passage having been deleted and this being a look-alike.
 */
public final class Evidence {
  /** Below this a place is other text, however well its surroundings agree. */
  private static final double LEAST_SIMILARITY = 0.55;

  /** The most similarity that other edges are taken to add. */
  private static final double EDGES = 0.05;

  /** The share of a quote that must survive in runs. */
  private static final double LEAST_KEPT = 0.5;

  /**
   * A long look-alike has much evidence, so doubt grows with the quote: it doubles at this length.
   */
  private static final double DOUBT_DOUBLES_AT = 100;

  /** Less evidence than this in a changed quote itself could be chance. */
  private static final double SLIGHT = 5;

  /** This much agreeing context holds a place on one side. */
  private static final int HELD = 5;

  /** The cost of each piece of context that stayed behind somewhere else. */
  private static final double LEFT_BEHIND = 10;

  /** Unchanged words may simply have been moved, so for them all pieces together cost only this. */
  private static final double LEFT_BEHIND_UNCHANGED = 6;

  /** This much text, shared with the context, suggests that a place is the passage's neighbour. */
  private static final int KEY = 6;

  private final FoldedText page;
  private final String text;
  private final Anchor anchor;
  private final double weight;
  private @Nullable ContextWhereabouts whereabouts;

  public Evidence(FoldedText page, Anchor anchor) {
    this.page = page;
    this.anchor = anchor;
    text = page.text();
    weight = FoldedText.weight(anchor.quote());
  }

  /** What a number of agreeing characters is worth where nothing speaks against them. */
  public double ofScore(double score) {
    return weight * score;
  }

  /** What all of the anchor is worth. */
  public double ofWhole() {
    return ofScore(anchor.prefix().length() + anchor.quote().length() + anchor.suffix().length());
  }

  /** Whether an alignment is other text, wherever its edges are moved to. */
  public boolean isTooUnlike(Alignment alignment) {
    return alignment.similarity(anchor.quote().length()) < LEAST_SIMILARITY - EDGES;
  }

  /** Weighs an alignment of the quote, with the context that adjoins it. */
  public WeighedPlace of(Alignment alignment) {
    int length = anchor.quote().length();
    WeighedPlace place =
        new WeighedPlace(alignment.start(), alignment.end(), alignment.similarity(length), 0);
    if (isRuledOut(place)) {
      return place;
    }
    return weigh(place, length - ContextAgreement.ERROR_COST * alignment.errors(), 0);
  }

  /** Weighs surviving runs, which have counted the context near them, in a range of whole words. */
  public WeighedPlace of(SurvivingRuns.Reading reading, FoldedRange range) {
    String quote = anchor.quote();
    boolean same = range.length() == quote.length() && text.startsWith(quote, range.start());
    double similarity =
        same
            ? 1
            : Math.min(Sameness.NEARLY, 2.0 * reading.kept() / (quote.length() + range.length()));
    WeighedPlace place = new WeighedPlace(range.start(), range.end(), similarity, 0);
    if (isRuledOut(place) || reading.kept() < quote.length() * LEAST_KEPT) {
      return place;
    }
    return weigh(place, Double.NEGATIVE_INFINITY, reading.score());
  }

  private boolean isRuledOut(WeighedPlace place) {
    return place.similarity() < LEAST_SIMILARITY || isNeighbour(place);
  }

  private WeighedPlace weigh(WeighedPlace place, double inQuote, double inRuns) {
    int before = ContextAgreement.before(anchor.prefix(), text, place.start());
    int after = ContextAgreement.after(anchor.suffix(), text, place.end());
    double agreeing = weight * Math.max(inRuns, inQuote + before + after);
    if (before + after
        >= anchor.prefix().length() + anchor.suffix().length() - ContextWhereabouts.PIECE) {
      return place.withEvidence(agreeing);
    }
    if (whereabouts == null) {
      whereabouts = new ContextWhereabouts(page, anchor);
    }
    double doubt = LEFT_BEHIND * whereabouts.piecesAwayFrom(place);
    if (!place.isChanged()) {
      return place.withEvidence(agreeing - Math.min(doubt, LEFT_BEHIND_UNCHANGED));
    }
    // A word or two that differ are the passage only if they are held from both sides.
    boolean slight = weight * anchor.quote().length() * (2 * place.similarity() - 1) < SLIGHT;
    boolean loose =
        Math.min(before, after) < HELD
            && Math.min(anchor.prefix().length(), anchor.suffix().length())
                >= ContextWhereabouts.PIECE;
    if ((slight && loose) || whereabouts.isClosed()) {
      return place;
    }
    return place.withEvidence(agreeing - doubt * (1 + anchor.quote().length() / DOUBT_DOUBLES_AT));
  }

  /**
   * Whether the place is text that stood beside the passage, and is better explained as that: after
   * "Ann paid 10. Bob paid 12." loses its first sentence, the second is nearly the quote, but it is
   * exactly the suffix.
   */
  private boolean isNeighbour(WeighedPlace place) {
    int key = Math.min(KEY, place.end() - place.start());
    return isPartOf(anchor.suffix(), place, place.start(), key)
        || isPartOf(anchor.prefix(), place, place.end() - key, key);
  }

  private boolean isPartOf(String context, WeighedPlace place, int keyStart, int keyLength) {
    String key = text.substring(keyStart, keyStart + keyLength);
    for (int at = context.indexOf(key); at >= 0; at = context.indexOf(key, at + 1)) {
      int from = keyStart - ContextAgreement.common(context, at - 1, text, keyStart - 1, -1);
      int to = keyStart + ContextAgreement.common(context, at, text, keyStart, 1);
      // The context must be there whole, as a neighbour's text would be, but for the deleted end.
      if (to - from
              >= Math.min(
                  context.length(),
                  Math.max(place.end() - place.start() + KEY, context.length() / 2))
          && agreementIn(place, from, to) < to - from) {
        return true;
      }
    }
    return false;
  }

  /** How much of a range around a place agrees with the anchor, if the place is the passage. */
  private int agreementIn(WeighedPlace place, int from, int to) {
    if (from <= place.start()) {
      return ContextAgreement.before(
              Anchor.last(anchor.prefix(), place.start() - from), text, place.start())
          + ContextAgreement.after(
              Anchor.first(anchor.quote() + anchor.suffix(), to - place.start()),
              text,
              place.start());
    }
    return ContextAgreement.before(
            Anchor.last(anchor.prefix() + anchor.quote(), place.end() - from), text, place.end())
        + ContextAgreement.after(
            Anchor.first(anchor.suffix(), Math.max(0, to - place.end())), text, place.end());
  }
}
