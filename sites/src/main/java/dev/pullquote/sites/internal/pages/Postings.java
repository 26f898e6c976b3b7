package dev.pullquote.sites.internal.pages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For each number in some sets, such as pages' keys, the places in a list of the sets that have it.
 */
public final class Postings {
  private static final int[] NONE = {};

  /**
   * Each is a number in its upper half and a place in its lower, in ascending order of their bits.
   */
  private final long[] entries;

  /** Where the entries start whose numbers are the same but for the last {@code shift} bits. */
  private final int[] starts;

  private final int shift;

  /** The numbers are spread evenly over so many bits. */
  public Postings(List<int[]> sets, int bits) {
    entries = new long[sets.stream().mapToInt(set -> set.length).sum()];
    int bucketBits =
        Math.min(bits, Integer.SIZE - Integer.numberOfLeadingZeros(entries.length / 4 + 1));
    shift = bits - bucketBits;
    starts = new int[(1 << bucketBits) + 1];
    for (int[] set : sets) {
      for (int number : set) {
        starts[number >>> shift]++;
      }
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int place = sets.size() - 1; place >= 0; place--) {
      for (int number : sets.get(place)) {
        entries[--starts[number >>> shift]] = (long) number << Integer.SIZE | place;
      }
    }
    IntStream.range(1, starts.length)
        .parallel()
        .forEach(next -> Arrays.sort(entries, starts[next - 1], starts[next]));
  }

  /** The numbers that any set has, in ascending order of their bits. */
  public IntStream numbers() {
    return IntStream.range(0, entries.length)
        .filter(at -> at == 0 || numberAt(at) != numberAt(at - 1))
        .map(this::numberAt);
  }

  /** In ascending order; none if there are more than so many. */
  public int[] placesOf(int number, int most) {
    int found =
        Arrays.binarySearch(
            entries,
            starts[number >>> shift],
            starts[(number >>> shift) + 1],
            (long) number << Integer.SIZE);
    int first = found < 0 ? -found - 1 : found;
    int end = first;
    while (end < entries.length && numberAt(end) == number) {
      if (end++ - first == most) {
        return NONE;
      }
    }
    int[] places = new int[end - first];
    for (int i = 0; i < places.length; i++) {
      places[i] = (int) entries[first + i];
    }
    return places;
  }

  private int numberAt(int at) {
    return (int) (entries[at] >> Integer.SIZE);
  }
}
