package dev.pullquote.sites.internal.pages;

import java.util.Arrays;

/** Sets of numbers, as arrays in ascending order. */
public final class Sets {
  private Sets() {}

  /** Of the first so many numbers of an array, which is reordered. */
  public static int[] of(int[] numbers, int count) {
    Arrays.sort(numbers, 0, count);
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (size == 0 || numbers[i] != numbers[size - 1]) {
        numbers[size++] = numbers[i];
      }
    }
    return Arrays.copyOf(numbers, size);
  }

  public static boolean contains(int[] set, int number) {
    return Arrays.binarySearch(set, number) >= 0;
  }

  /** The share of two sets' members that both have, from 0 to 1. */
  public static double likeness(int[] one, int[] other) {
    long shared = Arrays.stream(one).filter(member -> contains(other, member)).count();
    return shared == 0 ? 0 : 2.0 * shared / (one.length + other.length);
  }
}
