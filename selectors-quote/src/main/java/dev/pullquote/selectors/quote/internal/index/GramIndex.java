package dev.pullquote.selectors.quote.internal.index;

import dev.pullquote.text.Occurrences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An index of a text's short substrings, which points to the few places worth aligning a pattern
 * at. It finds any place that shares {@link #SURE} characters in a row with a short pattern, unless
 * those are very common.
 */
public final class GramIndex {
  /** A longer pattern is aligned piece by piece, so that time stays linear in its length. */
  public static final int WHOLE_UP_TO = 768;

  private static final int LENGTH = 6;
  private static final int STRIDE = 3;
  private static final int SURE = LENGTH + STRIDE - 1;

  private static final int BAND_BITS = 4;

  /** Hits vote for bands of this many possible starts; a place is two bands side by side. */
  private static final int BAND = 1 << BAND_BITS;

  /** A place with less than this share of the best one's votes is not worth a look. */
  private static final double RUNNER_UP = 0.5;

  private static final int AMPLE = 96;
  private static final int MAX_HITS = 200_000;

  private final String text;
  private final int shift;

  /** A substring that is there more often than this says nothing about place. */
  private final int common;

  /** The positions with hash h are those from {@code firsts[h]} up to {@code firsts[h + 1]}. */
  private final int[] firsts;

  private final int[] positions;

  GramIndex(String text) {
    this.text = text;
    common = Math.max(32, text.length() / 5000);
    positions = new int[Math.max(0, text.length() - LENGTH + STRIDE) / STRIDE];
    shift = Integer.numberOfLeadingZeros(Math.max(1024, positions.length));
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

  /** From an index, the start of the next occurrence of a needle that ends by a limit, or -1. */
  public IntUnaryOperator occurrences(String needle, int limit) {
    int[] starts = lookUp(needle);
    if (starts == null) {
      return new Occurrences(text, needle, limit)::next;
    }
    return from -> {
      int found = Arrays.binarySearch(starts, from);
      int next = found < 0 ? -found - 1 : found;
      return next < starts.length && starts[next] + needle.length() <= limit ? starts[next] : -1;
    };
  }

  /**
   * The start of a piece's only occurrence; -1 if it has none or several, or is made of common
   * text.
   */
  public int onlyPlace(String piece) {
    int[] starts = lookUp(piece);
    return starts != null && starts.length == 1 ? starts[0] : -1;
  }

  /** Where in a range the pattern would start, for the places with most hits, best first. */
  public List<Integer> likelyStarts(String pattern, FoldedRange range, int most) {
    Votes votes = new Votes(range, pattern.length());
    // All buckets are looked up before any is read, so that the cache misses overlap.
    int[] offsets = offsetsToLookUp(pattern.length());
    int[] begins = new int[offsets.length];
    int[] ends = new int[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      int hash = hash(pattern, offsets[i]);
      begins[i] = firsts[hash];
      ends[i] = firsts[hash + 1];
    }
    for (int i = 0; i < offsets.length && votes.total < MAX_HITS; i++) {
      if (ends[i] - begins[i] <= common) {
        // Text that only shares the hash votes too: it scatters, and checking costs more.
        votes.add(positions, begins[i], ends[i], offsets[i]);
      }
    }
    // Edits make a long pattern drift over many bands, which are all one place.
    List<Integer> starts = new ArrayList<>();
    int drift = pattern.length() > WHOLE_UP_TO ? pattern.length() / 4 : -1;
    for (int start : votes.best(most)) {
      if (drift < 0 || starts.stream().noneMatch(better -> Math.abs(better - start) <= drift)) {
        starts.add(start);
      }
    }
    return starts;
  }

  /** A long pattern has votes to spare, so only every second or third stride of it is looked up. */
  private static int[] offsetsToLookUp(int patternLength) {
    int step = STRIDE * Math.min(3, 1 + patternLength / AMPLE);
    int[] offsets = new int[patternLength];
    int count = 0;
    for (int stride = 0; stride < patternLength; stride += step) {
      for (int at = stride; at < stride + STRIDE && at + LENGTH <= patternLength; at++) {
        offsets[count++] = at;
      }
    }
    return Arrays.copyOf(offsets, count);
  }

  /** All starts in order, or null where a scan of the text is the better way. */
  private int @Nullable [] lookUp(String needle) {
    if (needle.length() < SURE) {
      return null;
    }
    int[] starts = new int[4];
    int count = 0;
    for (int phase = 0; phase < STRIDE; phase++) {
      int offset = phase;
      int hash = hash(needle, phase);
      for (int at = phase + STRIDE;
          at + LENGTH <= needle.length() && size(hash) > 2;
          at += STRIDE) {
        int other = hash(needle, at);
        if (size(other) < size(hash)) {
          hash = other;
          offset = at;
        }
      }
      if (size(hash) > common) {
        return null;
      }
      for (int i = firsts[hash]; i < firsts[hash + 1]; i++) {
        if (text.startsWith(needle, positions[i] - offset)) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = positions[i] - offset;
        }
      }
    }
    Arrays.sort(starts, 0, count);
    return Arrays.copyOf(starts, count);
  }

  private int size(int hash) {
    return firsts[hash + 1] - firsts[hash];
  }

  private int hash(String source, int start) {
    int hash = 0;
    for (int i = 0; i < LENGTH; i++) {
      hash = hash * 131 + source.charAt(start + i);
    }
    return (hash * 0x9e3779b1) >>> shift;
  }

  private static final class Votes {
    private final int low;
    private final int high;
    private final int origin;
    private final int[] counts;
    private int[] voted = new int[256];
    private int bands;
    int total;

    Votes(FoldedRange range, int patternLength) {
      low = range.start();
      high = range.end();
      origin = low - patternLength - BAND;
      counts = new int[(range.length() + patternLength) / BAND + 4];
    }

    /** Counts a bucket's positions as hits for an offset of the pattern. */
    void add(int[] positions, int from, int to, int offset) {
      if (bands + to - from > voted.length) {
        voted = Arrays.copyOf(voted, 2 * (bands + to - from));
      }
      for (int i = from; i < to; i++) {
        int position = positions[i];
        if (position >= low && position < high) {
          int band = (position - offset - origin) >> BAND_BITS;
          if (counts[band]++ == 0) {
            voted[bands++] = band;
          }
          total++;
        }
      }
    }

    List<Integer> best(int most) {
      List<Integer> starts = new ArrayList<>();
      for (int needed = 1; starts.size() < most; ) {
        int best = 0;
        int top = needed - 1;
        int kept = 0;
        for (int i = 0; i < bands; i++) {
          int band = voted[i];
          // A band's own votes count double, so that the centre of a place wins over its edge.
          int votes = 2 * counts[band] + Math.max(counts[band - 1], counts[band + 1]);
          if (votes >= needed && counts[band] > 0) {
            voted[kept++] = band;
            if (votes > top) {
              top = votes;
              best = band;
              needed = Math.max(needed, (int) (top * RUNNER_UP));
            }
          }
        }
        bands = kept;
        if (best == 0) {
          break;
        }
        starts.add(origin + best * BAND + BAND / 2);
        counts[counts[best - 1] > counts[best + 1] ? best - 1 : best + 1] = 0;
        counts[best] = 0;
      }
      return starts;
    }
  }
}
