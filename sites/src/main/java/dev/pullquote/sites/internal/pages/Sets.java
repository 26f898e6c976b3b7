package dev.pullquote.sites.internal.pages;

import java.util.Arrays;
import java.util.function.IntPredicate;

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

  /** The members that pass a test. */
  public static int[] filter(int[] set, IntPredicate test) {
    int[] kept = new int[set.length];
    int size = 0;
    for (int member : set) {
      if (test.test(member)) {
        kept[size++] = member;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  public static boolean contains(int[] set, int number) {
    return Arrays.binarySearch(set, number) >= 0;
  }

  /** The share of two sets' members that both have, from 0 to 1. */
  public static double likeness(int[] one, int[] other) {
    int shared = common(one, other);
    return shared == 0 ? 0 : 2.0 * shared / (one.length + other.length);
  }

  /** How many members two sets have in common. */
  public static int common(int[] one, int[] other) {
    return one.length > other.length
        ? common(other, one)
        : filter(one, member -> contains(other, member)).length;
  }
}
