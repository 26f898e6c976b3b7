package dev.pullquote.chunkers.pdf;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.chunkers.pdf.internal.Highlights;
import java.util.List;

/** Writes a copy of a PDF with highlight annotations. */
public final class PdfHighlighter {
  private PdfHighlighter() {}

  /**
   * The file's bytes with an annotation on each page that a span touches.
   *
   * @throws BadInputException if the page was not read from a PDF, or the file forbids annotations
   */
  public static byte[] highlight(Page page, List<Span> spans) {
    return Highlights.add(page, spans.stream().map(Highlight::of).toList());
  }
}
