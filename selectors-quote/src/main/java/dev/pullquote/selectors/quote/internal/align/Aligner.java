package dev.pullquote.selectors.quote.internal.align;

import dev.pullquote.selectors.quote.internal.index.FoldedRange;
import dev.pullquote.selectors.quote.internal.index.GramIndex;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Finds the ranges of a folded text that are nearest to a non-empty pattern. For one thread. */
public final class Aligner {

  private static final int PIECE = 256;
  private static final int MAX_PIECE_SLACK = 2048;

  /** The index can miss a pattern this short after a few edits, so the whole text is scanned. */
  public static final int SCAN_UP_TO = 64;

  /** So many equal characters show that an edge is the pattern's. */
  private static final int ALIKE = 4;

  /** So many equal characters at the start make it needless to align for that. */
  private static final int HEAD = 24;

  /** The characters that a scan takes at a time. */
  private static final int STRETCH = 4096;

  private final String pattern;
  private final String text;
  private final FoldedRange range;
  private @Nullable EditDistance forwards;
  private @Nullable EditDistance backwards;

  public Aligner(String pattern, String text, FoldedRange range) {
    this.pattern = pattern;
    this.text = text;
    this.range = range;
  }

  /**
   * The best alignment that starts within some slack of an index; null if it has too many errors.
   */
  public @Nullable Alignment near(int start, int slack, int maxErrors) {
    if (pattern.length() > GramIndex.WHOLE_UP_TO) {
      Alignment whole = piecewise(start, slack);
      return whole == null || whole.errors() > maxErrors ? null : whole;
    }
    int from = Math.max(range.start(), start - slack);
    int to = (int) Math.min(range.end(), (long) start + pattern.length() + slack);
    if (to <= from) {
      return null;
    }
    int expected = start + pattern.length();
    int[] distances = forwards(false).feed(text, from, to);
    int least = Integer.MAX_VALUE;
    int end = -1;
    for (int at = from; at < to; at++) {
      int errors = distances[at - from];
      if (errors < least
          || (errors == least && Math.abs(at + 1 - expected) < Math.abs(end - expected))) {
        least = errors;
        end = at + 1;
      }
    }
    return least > maxErrors ? null : endingAt(end, least);
  }

  /**
   * The pattern laid over just this range; null unless both start alike and end alike, or if what
   * differs is long.
   */
  public @Nullable Alignment between(int start, int end) {
    int shorter = Math.min(pattern.length(), end - start);
    int head = Math.min(shorter, ContextAgreement.common(pattern, 0, text, start, 1));
    int tail =
        Math.min(
            shorter, ContextAgreement.common(pattern, pattern.length() - 1, text, end - 1, -1));
    if (Math.min(head, tail) < Math.min(ALIKE, shorter)) {
      return null;
    }
    tail = Math.min(tail, shorter - head);
    String middle = pattern.substring(head, pattern.length() - tail);
    int other = end - start - head - tail;
    if (Math.max(middle.length(), other) > GramIndex.WHOLE_UP_TO) {
      return null;
    } else if (middle.isEmpty() || other == 0) {
      return new Alignment(start, end, middle.length() + other);
    }
    EditDistance distance = new EditDistance(middle, false);
    distance.reset(true);
    return new Alignment(start, end, distance.feed(text, start + head, end - tail)[other - 1]);
  }

  /** Up to so many places with the fewest errors, none with more than allowed, in a full scan. */
  public List<Alignment> scan(int maxErrors, int most) {
    var best = new PriorityQueue<Long>(Comparator.reverseOrder());
    EditDistance distance = forwards(false);
    int allowed = maxErrors;
    int least = Integer.MAX_VALUE;
    int end = -1;
    int[] distances = {};
    for (int at = range.start(), next = 0; at <= range.end(); at++) {
      if (next == distances.length) {
        distances = distance.feed(text, at, Math.min(range.end(), at + STRETCH));
        next = 0;
      }
      int errors = next < distances.length ? distances[next++] : Integer.MAX_VALUE;
      // One dip in the distance is one place.
      if (end >= 0 && (errors > allowed || at - end >= pattern.length() / 2)) {
        best.add((long) least << 32 | end);
        if (best.size() > most) {
          allowed = (int) (best.remove() >> 32) - 1;
        }
        end = -1;
      }
      if (errors <= allowed && (end < 0 || errors <= least)) {
        least = errors;
        end = at + 1;
      }
    }
    return best.stream()
        .sorted()
        .map(place -> endingAt(place.intValue(), (int) (place >> 32)))
        .toList();
  }

  /** The same place with other edges. */
  Alignment moved(Alignment from, int start, int end) {
    if (start == from.start() && end == from.end()) {
      return from;
    } else if (pattern.length() > GramIndex.WHOLE_UP_TO) {
      return new Alignment(
          start, end, from.errors() + Math.abs(start - from.start()) + Math.abs(end - from.end()));
    }
    return new Alignment(
        start,
        end,
        start < end ? forwards(true).feed(text, start, end)[end - start - 1] : pattern.length());
  }

  private Alignment endingAt(int end, int errors) {
    int head = unchangedHead(end - pattern.length(), errors);
    if (head >= 0 && head < end) {
      return new Alignment(head, end, errors);
    }
    return alignedBackFrom(end, errors);
  }

  /**
   * Where a long pattern's first words stand, if just once within some slack of an index; else -1.
   */
  private int unchangedHead(int expected, int slack) {
    if (pattern.length() < 4 * HEAD) {
      return -1;
    }
    int from = Math.max(range.start(), expected - slack);
    String near =
        text.substring(from, Math.max(from, Math.min(range.end(), expected + slack + HEAD)));
    String head = pattern.substring(0, HEAD);
    int at = near.indexOf(head);
    return at >= 0 && near.indexOf(head, at + 1) < 0 ? from + at : -1;
  }

  private Alignment alignedBackFrom(int end, int errors) {
    if (backwards == null) {
      backwards = new EditDistance(pattern, true);
    }
    backwards.reset(true);
    int expected = end - pattern.length();
    int least = Integer.MAX_VALUE;
    int start = end - 1;
    int[] distances = backwards.feed(text, end, Math.max(range.start(), expected - errors));
    for (int i = 0; i < distances.length; i++) {
      int at = end - 1 - i;
      int here = distances[i];
      if (here < least || (here == least && Math.abs(at - expected) < Math.abs(start - expected))) {
        least = here;
        start = at;
      }
    }
    return new Alignment(start, end, least);
  }

  private @Nullable Alignment piecewise(int expectedStart, int firstSlack) {
    int pieces = pattern.length() / PIECE;
    int start = -1;
    int end = -1;
    int errors = 0;
    int missed = 0;
    for (int i = 0; i < pieces; i++) {
      int offset = i * PIECE;
      String piece = pattern.substring(offset, i == pieces - 1 ? pattern.length() : offset + PIECE);
      Alignment found;
      if (end < 0) {
        int slack = i < 4 ? firstSlack : PIECE;
        found =
            new Aligner(piece, text, range).near(expectedStart + offset, slack, piece.length() / 2);
      } else {
        int expected = end + Math.min(missed, MAX_PIECE_SLACK) / 2;
        int slack = Math.min(PIECE / 2 + missed * 4, MAX_PIECE_SLACK);
        found =
            new Aligner(piece, text, new FoldedRange(end, range.end()))
                .near(expected, slack, piece.length() / 2);
      }
      if (found == null) {
        missed += piece.length();
      } else {
        errors += found.errors() + Math.max(missed, end < 0 ? 0 : found.start() - end);
        if (start < 0) {
          start = found.start();
        }
        end = found.end();
        missed = 0;
      }
    }
    return end < 0 ? null : new Alignment(start, end, errors + missed);
  }

  private EditDistance forwards(boolean anchored) {
    if (forwards == null) {
      forwards = new EditDistance(pattern, false);
    }
    forwards.reset(anchored);
    return forwards;
  }
}
