package dev.pullquote.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

/** Times two jobs in turns in one JVM, because a machine's pace drifts by more than they differ. */
final class Turns {
  private static final int ROUNDS = 7;

  private Turns() {}

  /** Prints the median of the job's time over the baseline's. */
  static void compare(String label, Supplier<Object> job, Supplier<Object> baseline) {
    double[] ratios = new double[ROUNDS];
    // The first half warms up, and is overwritten.
    for (int round = 0; round < 2 * ROUNDS; round++) {
      ratios[round % ROUNDS] = nanos(job) / nanos(baseline);
    }
    Arrays.sort(ratios);
    System.out.printf(Locale.ROOT, "%-40s %.2f%n", label, ratios[ROUNDS / 2]);
  }

  private static double nanos(Supplier<Object> work) {
    long start = System.nanoTime();
    requireNonNull(work.get());
    return (double) (System.nanoTime() - start);
  }
}
