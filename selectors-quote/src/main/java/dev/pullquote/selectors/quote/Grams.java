package dev.pullquote.selectors.quote;

import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An index of a text's short substrings, which points to the few places worth aligning a pattern
 * at. It finds any place that shares {@code LENGTH + STRIDE - 1} characters in a row with the
 * pattern, unless those are very common.
 */
final class Grams {
  private static final int LENGTH = 6;
  private static final int STRIDE = 3;

  /** Hits whose implied starts are this close vote for the same place. */
  private static final int BAND = 24;

  private static final int MAX_HITS = 200_000;

  private final String text;
  private final int shift;

  /** The positions with hash h are those from {@code firsts[h]} up to {@code firsts[h + 1]}. */
  private final int[] firsts;

  private final int[] positions;

  Grams(String text) {
    this.text = text;
    positions = new int[Math.max(0, text.length() - LENGTH + STRIDE) / STRIDE];
    shift = Integer.numberOfLeadingZeros(Math.max(16, positions.length));
    firsts = new int[(1 << (32 - shift)) + 1];
    int[] hashes = new int[positions.length];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = hash(text, i * STRIDE);
      firsts[hashes[i]]++;
    }
    for (int h = 1; h < firsts.length; h++) {
      firsts[h] += firsts[h - 1];
    }
    for (int i = hashes.length - 1; i >= 0; i--) {
      positions[--firsts[hashes[i]]] = i * STRIDE;
    }
  }

  /** Where in a range the pattern would start, for the places with most hits, best first. */
  List<Integer> likelyStarts(String pattern, Span range, int most) {
    int[] starts = hits(pattern, range);
    Arrays.sort(starts);
    long[] bands = new long[starts.length];
    for (int first = 0, last = 0; first < starts.length; first++) {
      while (last < starts.length && starts[last] - starts[first] <= BAND) {
        last++;
      }
      bands[first] = (long) (last - first) << 32 | (Integer.MAX_VALUE - (first + last) / 2);
    }
    Arrays.sort(bands);
    List<Integer> best = new ArrayList<>();
    for (int i = bands.length - 1; i >= 0 && best.size() < most; i--) {
      // A place with a small fraction of the best one's hits is chance.
      if ((bands[i] >> 32) * 6 < bands[bands.length - 1] >> 32) {
        break;
      }
      int start = starts[Integer.MAX_VALUE - (int) bands[i]];
      if (isApart(start, best)) {
        best.add(start);
      }
    }
    return best;
  }

  /** The start of the only occurrence of a piece that the index is sure to find, or else -1. */
  int onlyPlace(String piece) {
    int found = -1;
    for (int at = 0; at < STRIDE; at++) {
      int hash = hash(piece, at);
      for (int i = firsts[hash]; i < firsts[hash + 1]; i++) {
        if (text.startsWith(piece, positions[i] - at)) {
          if (found >= 0) {
            return -1;
          }
          found = positions[i] - at;
        }
      }
    }
    return found;
  }

  private static boolean isApart(int start, List<Integer> others) {
    for (int other : others) {
      if (Math.abs(other - start) <= BAND) {
        return false;
      }
    }
    return true;
  }

  private int[] hits(String pattern, Span range) {
    int common = Math.max(32, text.length() / 5000);
    int[] starts = new int[64];
    int count = 0;
    for (int at = 0; at + LENGTH <= pattern.length() && count < MAX_HITS; at++) {
      int hash = hash(pattern, at);
      if (firsts[hash + 1] - firsts[hash] > common) {
        continue;
      }
      for (int i = firsts[hash]; i < firsts[hash + 1]; i++) {
        int position = positions[i];
        if (position >= range.start()
            && position < range.end()
            && text.regionMatches(position, pattern, at, LENGTH)) {
          starts = count == starts.length ? Arrays.copyOf(starts, count * 2) : starts;
          starts[count++] = position - at;
        }
      }
    }
    return Arrays.copyOf(starts, count);
  }

  private int hash(String source, int start) {
    int hash = 0;
    for (int i = start; i < start + LENGTH; i++) {
      hash = hash * 131 + source.charAt(i);
    }
    return (hash * 0x9e3779b1) >>> shift;
  }
}
