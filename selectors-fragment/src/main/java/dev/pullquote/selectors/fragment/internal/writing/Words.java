package dev.pullquote.selectors.fragment.internal.writing;

import dev.pullquote.selectors.fragment.internal.page.Engines;
import dev.pullquote.selectors.fragment.internal.page.SearchText;
import dev.pullquote.selectors.fragment.internal.page.WordBreaks;

/**
 * Steps through a {@link SearchText} from one place where some engines let a term end to the next.
 */
final class Words {
  /** A "word" longer than this, such as a line of Base64, is not worth a place in a link. */
  static final int LONGEST = 200;

  private final SearchText page;
  private final WordBreaks breaks;
  private final int engines;

  Words(SearchText page, int engines) {
    this.page = page;
    this.engines = engines;
    breaks = new WordBreaks(page);
  }

  boolean isEdge(int index) {
    return breaks.breaksIn(index, engines);
  }

  boolean canStart(int index) {
    return !page.marks().noStart.isAt(index, engines);
  }

  /**
   * Whether a search that goes on from an index finds a term at another. WebKit leaves an unboxed
   * node that it goes on in.
   */
  boolean canResume(int from, int start) {
    for (int at = from; at <= start; at++) {
      if (!page.marks().noSkip.isAt(at, engines & Engines.WEBKIT)) {
        return true;
      }
    }
    return false;
  }

  /** A prefix not yet begun, for a passage that starts at the index. */
  Term before(int index) {
    int edge = page.skipGapBack(index);
    return new Term(edge, edge, true, page.areAdjacent(edge, index, engines) ? 0 : edge);
  }

  /** A suffix not yet begun. */
  Term after(int index) {
    int edge = page.skipGap(index);
    return new Term(
        edge,
        edge,
        false,
        page.areAdjacent(index, edge, engines) && canStart(edge) ? page.length() : edge);
  }

  /** The end of the first word of a term that starts here, or -1. */
  int firstEnd(int start, int limit) {
    return start < limit && !page.isGap(start) ? endFrom(start + 1, limit) : -1;
  }

  /** The end of the next word of a term that now ends here, or -1 if it cannot go on. */
  int nextEnd(int end, int limit) {
    return end < limit && page.joins(end, engines) ? endFrom(end + 1, limit) : -1;
  }

  /** The start of the last word of a term that ends here, or -1. */
  int lastStart(int end, int limit) {
    return end > limit && !page.isGap(end - 1) ? startFrom(end - 1, limit) : -1;
  }

  /** The start of the word before a term that now starts here, or -1 if it cannot go on. */
  int previousStart(int start, int limit) {
    return start > limit && page.joins(start, engines) ? startFrom(start - 1, limit) : -1;
  }

  /** Whether a range can be one term. */
  boolean isOneTerm(int start, int end) {
    for (int at = start + 1; at < end; at++) {
      if (!page.joins(at, engines)) {
        return false;
      }
    }
    return true;
  }

  private int endFrom(int first, int limit) {
    for (int at = first; at <= limit && at - first < LONGEST; at++) {
      if (!page.isGap(at - 1) && isEdge(at)) {
        return at;
      } else if (!page.joins(at, engines)) {
        return -1;
      }
    }
    return -1;
  }

  private int startFrom(int first, int limit) {
    for (int at = first; at >= limit && first - at < LONGEST; at--) {
      if (!page.isGap(at) && isEdge(at) && canStart(at)) {
        return at;
      } else if (!page.joins(at, engines)) {
        return -1;
      }
    }
    return -1;
  }
}
