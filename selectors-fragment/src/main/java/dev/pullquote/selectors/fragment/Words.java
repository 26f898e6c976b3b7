package dev.pullquote.selectors.fragment;

/** Steps through a {@link SearchText} from one place where a term may end to the next. */
final class Words {
  /** A "word" longer than this, such as a line of Base64, is not worth a place in a link. */
  static final int LONGEST = 200;

  private final SearchText page;
  private final WordBreaks breaks;

  Words(SearchText page, WordBreaks breaks) {
    this.page = page;
    this.breaks = breaks;
  }

  /** The end of the first word of a term that starts here, or -1. */
  int firstEnd(int start, int limit) {
    return start < limit && !page.isGap(start) ? endFrom(start + 1, limit) : -1;
  }

  /** The end of the next word of a term that now ends here, or -1 if it cannot go on. */
  int nextEnd(int end, int limit) {
    return end < limit && page.joins(end) ? endFrom(end + 1, limit) : -1;
  }

  /** The start of the last word of a term that ends here, or -1. */
  int lastStart(int end, int limit) {
    return end > limit && !page.isGap(end - 1) ? startFrom(end - 1, limit) : -1;
  }

  /** The start of the word before a term that now starts here, or -1 if it cannot go on. */
  int previousStart(int start, int limit) {
    return start > limit && page.joins(start) ? startFrom(start - 1, limit) : -1;
  }

  /** Whether a range can be one term. */
  boolean isOneTerm(int start, int end) {
    for (int at = start + 1; at < end; at++) {
      if (!page.joins(at)) {
        return false;
      }
    }
    return true;
  }

  private int endFrom(int first, int limit) {
    for (int at = first; at <= limit && at - first < LONGEST; at++) {
      if (!page.isGap(at - 1) && breaks.certain(at)) {
        return at;
      } else if (!page.joins(at)) {
        return !page.isGap(at - 1) && breaks.possible(at) ? at : -1;
      }
    }
    return -1;
  }

  private int startFrom(int first, int limit) {
    for (int at = first; at >= limit && first - at < LONGEST; at--) {
      if (!page.isGap(at) && breaks.certain(at)) {
        return at;
      } else if (!page.joins(at)) {
        return !page.isGap(at) && breaks.possible(at) ? at : -1;
      }
    }
    return -1;
  }
}
