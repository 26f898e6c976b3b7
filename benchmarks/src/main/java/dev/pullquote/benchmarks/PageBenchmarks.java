package dev.pullquote.benchmarks;

import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One operation is one pass over every page in the folder given by {@code -p pages=DIR}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 5, time = 1)
public class PageBenchmarks {
  /** The folder of HTML files. */
  @Param("examples")
  public String pages = "";

  private final Pullquote pullquote = Pullquote.create();
  private List<Sample> samples = List.of();

  /** Reads the pages. */
  @Setup
  public void read() throws IOException {
    samples = Sample.inFolder(pullquote, pages);
  }

  /** The floor: UTF-8 bytes to jsoup's tree. */
  @Benchmark
  public void jsoupParse(Blackhole sink) {
    each(sink, FirstLink::parse);
  }

  /** Bytes to a page. */
  @Benchmark
  public void readPage(Blackhole sink) {
    each(sink, sample -> pullquote.read(sample.source()));
  }

  /** Bytes to the first link. */
  @Benchmark
  public void firstLink(Blackhole sink) {
    each(sink, sample -> pullquote.link(pullquote.read(sample.source()), sample.span()));
  }

  /** A link on an indexed page. */
  @Benchmark
  public void generateLink(Blackhole sink) {
    each(sink, sample -> pullquote.link(sample.page(), sample.span()));
  }

  /** A directive on an indexed page. */
  @Benchmark
  public void findDirective(Blackhole sink) {
    each(
        sink,
        sample ->
            sample.link().contains(":~:")
                ? pullquote.follow(sample.page(), sample.link())
                : sample);
  }

  /** Selectors on the page that they were made on. */
  @Benchmark
  public void resolveExact(Blackhole sink) {
    each(sink, sample -> pullquote.resolve(sample.page(), sample.selectors()));
  }

  /** Selectors after the passage's middle was reworded. */
  @Benchmark
  public void resolveEdited(Blackhole sink) {
    each(sink, sample -> pullquote.resolve(sample.edited(), sample.selectors()));
  }

  /** Selectors after the passage was deleted. */
  @Benchmark
  public void resolveDeleted(Blackhole sink) {
    each(sink, sample -> pullquote.resolve(sample.deleted(), sample.selectors()));
  }

  private void each(Blackhole sink, Function<Sample, Object> work) {
    for (Sample sample : samples) {
      sink.consume(work.apply(sample));
    }
  }
}
