package dev.pullquote.sites.internal.pages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** For each key, the pages that have it, by their places in a list. */
public final class Postings {
  /** Each is a key in its upper half and a page in its lower, in ascending order. */
  private final long[] entries;

  /** Where the entries start whose keys are the same but for the last {@code shift} bits. */
  private final int[] starts;

  private final int shift;

  public Postings(List<BuiltPage> all) {
    entries = new long[all.stream().mapToInt(page -> page.keys().length).sum()];
    shift =
        Math.max(
            0,
            Integer.numberOfLeadingZeros(entries.length / 4 + 1)
                - Integer.numberOfLeadingZeros(Keys.COUNT));
    starts = new int[(Keys.COUNT >> shift) + 2];
    for (BuiltPage page : all) {
      for (int key : page.keys()) {
        starts[key >> shift]++;
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    for (int page = all.size() - 1; page >= 0; page--) {
      for (int key : all.get(page).keys()) {
        entries[--starts[key >> shift]] = (long) key << Integer.SIZE | page;
      }
    }
    for (int bucket = 0; bucket + 1 < starts.length; bucket++) {
      Arrays.sort(entries, starts[bucket], starts[bucket + 1]);
    }
  }

  /** The keys that any page has, in ascending order. */
  public IntStream keys() {
    return IntStream.range(0, entries.length)
        .filter(at -> at == 0 || keyAt(at) != keyAt(at - 1))
        .map(this::keyAt);
  }

  /** In ascending order; none if there are more than so many. */
  public int[] pagesOf(int key, int most) {
    int found =
        Arrays.binarySearch(
            entries, starts[key >> shift], starts[(key >> shift) + 1], (long) key << Integer.SIZE);
    int first = found < 0 ? -found - 1 : found;
    if (most < entries.length - first && keyAt(first + most) == key) {
      return new int[0];
    }
    int end = first;
    while (end < entries.length && keyAt(end) == key) {
      end++;
    }
    int[] pages = new int[end - first];
    Arrays.setAll(pages, i -> (int) entries[first + i]);
    return pages;
  }

  private int keyAt(int at) {
    return (int) (entries[at] >> Integer.SIZE);
  }
}
