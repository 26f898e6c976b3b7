package dev.pullquote.selectors.quote.internal.evidence;

import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import java.util.ArrayList;
import java.util.List;

/** Where an anchor's context is now. If it is not around a place, the place is in doubt. */
final class ContextWhereabouts {
  /** Context is looked for in pieces of this length, too long to be there by chance. */
  static final int PIECE = 14;

  /** How far from a place its context may have been pushed by insertions. */
  private static final int NEARBY = 300;

  /** The marks between the two contexts that may have gone with the passage. */
  private static final int PUNCTUATION = 3;

  /** The pieces that the page has exactly once, by where they are. */
  private final List<Integer> ofPrefix = new ArrayList<>();

  private final List<Integer> ofSuffix = new ArrayList<>();

  private final boolean closed;

  ContextWhereabouts(FoldedText page, Anchor anchor) {
    String prefix = Anchor.last(anchor.prefix(), Anchor.USUAL_CONTEXT);
    String suffix = Anchor.first(anchor.suffix(), Anchor.USUAL_CONTEXT);
    for (int end = prefix.length(); end >= PIECE; end -= PIECE) {
      addIfOnly(page, prefix.substring(end - PIECE, end), ofPrefix);
    }
    for (int end = PIECE; end <= suffix.length(); end += PIECE) {
      addIfOnly(page, suffix.substring(end - PIECE, end), ofSuffix);
    }
    closed = meet(page, anchor);
  }

  int piecesAwayFrom(WeighedPlace place) {
    int count = 0;
    for (int at : ofPrefix) {
      if (at < place.start() - NEARBY || at > place.end()) {
        count++;
      }
    }
    for (int at : ofSuffix) {
      if (at + PIECE < place.start() || at > place.end() + NEARBY) {
        count++;
      }
    }
    return count;
  }

  /** Whether the suffix now follows the prefix directly, so that the passage was cut out. */
  boolean isClosed() {
    return closed;
  }

  private static boolean meet(FoldedText page, Anchor anchor) {
    String prefix = Anchor.last(anchor.prefix(), 2 * PIECE);
    for (int skip = 0;
        skip <= PUNCTUATION && prefix.length() >= PIECE && anchor.suffix().length() >= PIECE + skip;
        skip++) {
      String suffix = Anchor.first(anchor.suffix().substring(skip), 2 * PIECE);
      if (page.grams().onlyPlace(prefix + suffix) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static void addIfOnly(FoldedText page, String piece, List<Integer> places) {
    int at = page.grams().onlyPlace(piece);
    if (at >= 0) {
      places.add(at);
    }
  }
}
