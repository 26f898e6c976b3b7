package dev.pullquote.benchmarks;

import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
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

/** Reading PDFs, beside PDFBox's plain text extraction, and a file with ten times the pages. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 4, time = 3)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
public class PdfBenchmarks {
  /** A PDF file. */
  @Param("")
  public String pdf = "";

  /** How often its pages are repeated. */
  @Param({"1", "10"})
  public int copies;

  private final Pullquote pullquote = Pullquote.create();
  private byte[] bytes = new byte[0];

  /** Makes the file. */
  @Setup
  public void load() throws IOException {
    try (PDDocument original = Loader.loadPDF(new File(pdf));
        PDDocument repeated = new PDDocument()) {
      for (int i = 0; i < copies; i++) {
        new PDFMergerUtility().appendDocument(repeated, original);
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      repeated.save(out);
      bytes = out.toByteArray();
    }
  }

  /** The baseline. */
  @Benchmark
  public String pdfBoxText() throws IOException {
    try (PDDocument document = Loader.loadPDF(bytes)) {
      return new PDFTextStripper().getText(document);
    }
  }

  /** Bytes to a page. */
  @Benchmark
  public Page readPdf() {
    return pullquote.read(Source.of(bytes, "application/pdf"));
  }
}
