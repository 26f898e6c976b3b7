package dev.pullquote.chunkers.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.chunkers.pdf.internal.Highlights;
import dev.pullquote.chunkers.pdf.internal.PdfFiles;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;

/**
 * Reads a PDF's text in the order in which it is drawn, as pdf.js does, with a line feed for each
 * line end. Hyphens that only break a word are hidden, and running heads are {@linkplain
 * Chunk.Trait#ASIDE asides}.
 *
 * <p>For a font that is not embedded, PDFBox scans the system's and writes a cache into the user's
 * home. Text needs neither: the system property {@code pullquote.pdf.systemFonts=false} stops that,
 * for all PDFBox in the JVM.
 */
@AutoService(Chunker.class)
public final class PdfChunker implements Chunker {
  static final Set<String> TYPES = Set.of("application/pdf", "application/x-pdf");
  private static final String SIGNATURE = "%PDF-";

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public PdfChunker() {}

  @Override
  public String name() {
    return "pdf";
  }

  @Override
  public Set<String> mediaTypes() {
    return TYPES;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("pdf");
  }

  @Override
  public boolean recognizes(Source source) {
    ByteBuffer bytes = source.bytes();
    return bytes.limit() >= SIGNATURE.length()
        && ISO_8859_1.decode(bytes.limit(SIGNATURE.length())).toString().equals(SIGNATURE);
  }

  @Override
  public byte[] highlight(Page page, List<Highlight> highlights) {
    return Highlights.add(page, highlights);
  }

  @Override
  public Page read(Source source) {
    return PdfFiles.read(source);
  }
}
