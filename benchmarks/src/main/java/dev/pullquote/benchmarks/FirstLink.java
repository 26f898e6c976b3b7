package dev.pullquote.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jsoup.Jsoup;

/**
 * Prints the time to a page and to its first link, over jsoup's bare parse. The three take turns in
 * one JVM, because a machine's pace drifts by more than they differ.
 */
final class FirstLink {
  private static final int ROUNDS = 51;

  private FirstLink() {}

  /** Takes a folder of HTML files. */
  public static void main(String[] args) throws IOException {
    Pullquote pullquote = Pullquote.create();
    List<Sample> samples = Sample.inFolder(pullquote, args[0]);
    double[] pages = new double[ROUNDS];
    double[] links = new double[ROUNDS];
    // The first half warms up, and is overwritten.
    for (int round = 0; round < 2 * ROUNDS; round++) {
      double bare = nanos(samples, FirstLink::parse);
      pages[round % ROUNDS] = nanos(samples, sample -> pullquote.read(sample.source())) / bare;
      links[round % ROUNDS] =
          nanos(samples, sample -> pullquote.link(pullquote.read(sample.source()), sample.span()))
              / bare;
    }
    printMedian("bytes to a page", pages);
    printMedian("bytes to the first link", links);
  }

  /** The floor: UTF-8 bytes to jsoup's tree. */
  static Object parse(Sample sample) {
    byte[] bytes = new byte[sample.source().bytes().remaining()];
    sample.source().bytes().get(bytes);
    return Jsoup.parse(new String(bytes, UTF_8));
  }

  private static double nanos(List<Sample> samples, Function<Sample, Object> work) {
    long start = System.nanoTime();
    samples.forEach(sample -> requireNonNull(work.apply(sample)));
    return (double) (System.nanoTime() - start);
  }

  private static void printMedian(String label, double[] ratios) {
    Arrays.sort(ratios);
    System.out.printf(Locale.ROOT, "%-24s %.2f%n", label, ratios[ROUNDS / 2]);
  }
}
