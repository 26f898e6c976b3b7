package dev.pullquote.selectors.fragment.internal.writing;

import dev.pullquote.selectors.fragment.internal.page.SearchText;
import dev.pullquote.text.Folding;
import org.jspecify.annotations.Nullable;

/** A term being generated: a range of the search text that grows, word by word, at one side. */
record Term(int start, int end, boolean growsLeft, int limit) {
  /** What it costs, in characters of link, to run across something that unseen CSS may change. */
  static final int SEAM_COST = 25;

  /** Nodes that meet at a space are most often running text. */
  private static final int SPACED_SEAM_COST = 10;

  /** Browsers agree least on line breaks inside a term. */
  private static final int NEWLINE_COST = 60;

  boolean isEmpty() {
    return start == end;
  }

  int length() {
    return end - start;
  }

  /** This term and one more word, or null if there is none. */
  @Nullable Term grown(Words words) {
    if (growsLeft) {
      int next = isEmpty() ? words.lastStart(end, limit) : words.previousStart(start, limit);
      return next < 0 ? null : new Term(next, end, true, limit);
    }
    int next = isEmpty() ? words.firstEnd(start, limit) : words.nextEnd(end, limit);
    return next < 0 ? null : new Term(start, next, false, limit);
  }

  /** The price of the risks that it runs. */
  int risk(SearchText page) {
    int risk = 0;
    for (int at = start + 1; at < end; at++) {
      if (page.text().charAt(at) == '\n') {
        risk += NEWLINE_COST;
      } else if (page.isSeam(at)) {
        risk += page.isGap(at) || page.isGap(at - 1) ? SPACED_SEAM_COST : SEAM_COST;
      }
    }
    return risk;
  }

  /** About how many characters it takes in a link. */
  int encodedLength(SearchText page) {
    int length = 0;
    for (int at = start; at < end; at++) {
      char c = page.text().charAt(at);
      if (c >= 0x80) {
        length += c >= 0x800 ? 9 : 6;
      } else {
        length += Character.isLetterOrDigit(c) ? 1 : 3;
      }
    }
    return length;
  }

  /** How much it says, in Latin letters: an ideograph is worth about three. */
  int substance(SearchText page) {
    int substance = 0;
    for (int at = start; at < end; at++) {
      char c = page.text().charAt(at);
      if (c > ' ') {
        substance += Folding.isUnspaced(c) ? 3 : 1;
      }
    }
    return substance;
  }

  /** Whether it has a letter or a digit. */
  boolean hasWord(SearchText page) {
    for (int at = start; at < end; at++) {
      if (Character.isLetterOrDigit(page.text().charAt(at))) {
        return true;
      }
    }
    return false;
  }

  String folded(SearchText page) {
    return page.text().substring(start, end);
  }

  String text(SearchText page) {
    return page.term(start, end);
  }
}
