package dev.pullquote.chunkers.pdf.internal;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Gives each page's lines, in the order in which they are drawn. For one thread. */
final class Extractor extends PDFTextStripper {
  /** A glyph this many font sizes off the line's base starts another; a superscript is nearer. */
  private static final double OFF_LINE = 0.62;

  private static final int OPERATORS_PER_CHECK = 1024;

  private final Limits limits;
  private final BiConsumer<Integer, List<Line>> pages;
  private final long began = System.nanoTime();
  private long operators;
  private long glyphs;

  /** The consumer is given a page's number and its lines, unless the page has no content. */
  Extractor(Limits limits, BiConsumer<Integer, List<Line>> pages) {
    this.limits = limits;
    this.pages = pages;
    setShouldSeparateByBeads(false);
  }

  void extract(PDDocument document) throws IOException {
    writeText(document, Writer.nullWriter());
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    if (operators++ % OPERATORS_PER_CHECK == 0) {
      checkTime();
    }
    super.processOperator(operator, operands);
  }

  @Override
  protected void processTextPosition(TextPosition glyph) {
    // Each glyph of a page is an object until the page ends, so they count as tags do.
    if (++glyphs % OPERATORS_PER_CHECK == 0) {
      checkTime();
      limits.check(Limit.PAGE_TAGS, glyphs * 4, "the number of glyphs on one page");
    }
    super.processTextPosition(glyph);
  }

  @Override
  protected void writePage() {
    glyphs = 0;
    List<Line> lines = new ArrayList<>();
    List<TextPosition> line = new ArrayList<>();
    TextPosition base = null;
    for (List<TextPosition> article : getCharactersByArticle()) {
      for (TextPosition glyph : article) {
        if (glyph.getUnicode() == null || glyph.getUnicode().isEmpty()) {
          continue;
        } else if (base != null
            && (glyph.getDir() != base.getDir()
                || Math.abs(glyph.getYDirAdj() - base.getYDirAdj())
                    > OFF_LINE * Math.max(Line.sizeOf(glyph), Line.sizeOf(base)))) {
          lines.add(Line.of(line));
          line.clear();
          base = null;
        }
        line.add(glyph);
        base =
            base == null || Line.sizeOf(glyph) >= Line.sizeOf(base) || line.size() == 2
                ? glyph
                : base;
      }
    }
    if (!line.isEmpty()) {
      lines.add(Line.of(line));
    }
    lines.removeIf(each -> each.text().isEmpty());
    pages.accept(getCurrentPageNo(), lines);
  }

  private void checkTime() {
    limits.check(Limit.READ_MILLIS, (System.nanoTime() - began) / 1_000_000, "reading the PDF");
  }
}
