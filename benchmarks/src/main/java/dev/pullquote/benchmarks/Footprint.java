package dev.pullquote.benchmarks;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Prints the heap that pages keep, and how time and memory grow with a page and with a quote. */
final class Footprint {
  private static final int RUNS = 15;

  private final Pullquote pullquote = Pullquote.create();

  private Footprint() {}

  /** Takes a folder of HTML files. */
  public static void main(String[] args) throws IOException {
    Footprint footprint = new Footprint();
    footprint.retained(args[0]);
    compare("page of 3 MB over 300 KB", footprint.pageWork(1_000), footprint.pageWork(10_000));
    compare(
        "quote of 90,000 characters over 9,000",
        footprint.quoteWork(9_000),
        footprint.quoteWork(90_000));
  }

  private void retained(String folder) throws IOException {
    List<Sample> samples = Sample.inFolder(pullquote, folder);
    long bytes = samples.stream().mapToLong(sample -> sample.source().bytes().remaining()).sum();
    samples.forEach(sample -> useEveryIndex(sample.page(), sample.span()));
    long before = heapInUse();
    List<Page> pages = samples.stream().map(sample -> pullquote.read(sample.source())).toList();
    try {
      IntStream.range(0, pages.size())
          .forEach(i -> pullquote.link(pages.get(i), samples.get(i).span()));
      print("heap over bytes, indexed for links", (double) (heapInUse() - before) / bytes);
      IntStream.range(0, pages.size())
          .forEach(i -> useEveryIndex(pages.get(i), samples.get(i).span()));
      print("heap over bytes, with every index", (double) (heapInUse() - before) / bytes);
    } finally {
      Reference.reachabilityFence(pages);
      Reference.reachabilityFence(samples);
    }
  }

  private void useEveryIndex(Page page, Span span) {
    String changed = page.text(span) + " and words that no page has";
    pullquote.link(page, span);
    pullquote.resolve(page, pullquote.describe(page, span));
    pullquote.resolve(page, List.of(Locator.of("TextQuoteSelector").with("exact", changed)));
    pullquote.find(page, changed);
    pullquote.heal(page, "text=" + Percent.encode(changed));
  }

  private Runnable pageWork(int paragraphs) {
    Source source = Source.html(prose(paragraphs));
    return () -> useEveryIndex(pullquote.read(source), new Span(1000, 1120));
  }

  private Runnable quoteWork(int length) {
    Page page = pullquote.read(Source.html(prose(1_000)));
    Span span = new Span(1000, 1000 + length);
    Page edited = Sample.replaced(page, span, page.text(span).replace("kato", "Kyoto"));
    return () -> {
      pullquote.link(page, span);
      if (pullquote.resolve(edited, pullquote.describe(page, span)).span().isEmpty()) {
        throw new IllegalStateException("the edited quote was not found");
      }
      pullquote.find(edited, page.text(span));
    };
  }

  private static String prose(int paragraphs) {
    Random random = new Random(1);
    StringBuilder html = new StringBuilder();
    for (int word = 0; word < paragraphs * 50; word++) {
      html.append(word % 50 == 0 ? "\n<p>" : " ");
      for (int syllables = 1 + random.nextInt(4); syllables > 0; syllables--) {
        html.append("bdfgklmnprstv".charAt(random.nextInt(13)))
            .append("aeiou".charAt(random.nextInt(5)));
      }
    }
    return html.toString();
  }

  /** The least of several runs each, taken in turns. */
  private static void compare(String label, Runnable small, Runnable large) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] nanos = {Long.MAX_VALUE, Long.MAX_VALUE};
    long[] allocated = new long[2];
    for (int run = 0; run < 4 * RUNS; run++) {
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      (run % 2 == 0 ? small : large).run();
      nanos[run % 2] = Math.min(nanos[run % 2], System.nanoTime() - start);
      allocated[run % 2] = threads.getCurrentThreadAllocatedBytes() - bytes;
    }
    print(label + ", time", (double) nanos[1] / nanos[0]);
    print(label + ", allocation", (double) allocated[1] / allocated[0]);
  }

  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static void print(String label, double ratio) {
    System.out.printf(Locale.ROOT, "%-52s %5.1f%n", label, ratio);
  }
}
