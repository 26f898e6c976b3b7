package dev.pullquote.api;

import java.util.function.IntPredicate;

/** Binary search by index. */
final class Sorted {
  private Sorted() {}

  /** How many indexes from 0 pass a test that, once it has failed, fails for all later ones. */
  static int countWhile(int size, IntPredicate test) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
