package dev.pullquote.chunkers.pdf.internal;

import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingColor;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingColorN;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingColorSpace;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingDeviceCMYKColor;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingDeviceGrayColor;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingDeviceRGBColor;
import org.apache.pdfbox.contentstream.operator.color.SetStrokingColor;
import org.apache.pdfbox.contentstream.operator.color.SetStrokingColorN;
import org.apache.pdfbox.contentstream.operator.color.SetStrokingColorSpace;
import org.apache.pdfbox.contentstream.operator.color.SetStrokingDeviceCMYKColor;
import org.apache.pdfbox.contentstream.operator.color.SetStrokingDeviceGrayColor;
import org.apache.pdfbox.contentstream.operator.color.SetStrokingDeviceRGBColor;
import org.apache.pdfbox.contentstream.operator.state.SetLineWidth;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Gives each page's lines, in the order in which they are drawn. For one thread. */
final class Extractor extends PDFTextStripper {
  /** A glyph this many font sizes off the line's base starts another; a superscript is nearer. */
  private static final double OFF_LINE = 0.62;

  private static final Set<String> COLOUR_OPERATORS =
      Set.of("cs", "CS", "sc", "SC", "scn", "SCN", "g", "G", "rg", "RG", "k", "K");

  private static final int OPERATORS_PER_CHECK = 1024;

  private final Limits limits;
  private final BiConsumer<Integer, List<Line>> pages;
  private final long began = System.nanoTime();
  private long operators;
  private long glyphs;
  private Visibility visibility = new Visibility(PDRectangle.LETTER);

  /** The consumer is given a page's number and its lines, unless the page has no content. */
  Extractor(Limits limits, BiConsumer<Integer, List<Line>> pages) {
    this.limits = limits;
    this.pages = pages;
    setShouldSeparateByBeads(false);
    List.of(
            new SetNonStrokingColor(this),
            new SetNonStrokingColorN(this),
            new SetNonStrokingColorSpace(this),
            new SetNonStrokingDeviceCMYKColor(this),
            new SetNonStrokingDeviceGrayColor(this),
            new SetNonStrokingDeviceRGBColor(this),
            new SetStrokingColor(this),
            new SetStrokingColorN(this),
            new SetStrokingColorSpace(this),
            new SetStrokingDeviceCMYKColor(this),
            new SetStrokingDeviceGrayColor(this),
            new SetStrokingDeviceRGBColor(this),
            new SetLineWidth(this))
        .forEach(this::addOperator);
  }

  void extract(PDDocument document) throws IOException {
    writeText(document, Writer.nullWriter());
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    if (operators++ % OPERATORS_PER_CHECK == 0) {
      checkTime();
    }
    String name = operator.getName();
    visibility.see(name, operands, getGraphicsState());
    if (name.equals("q")) {
      limits.check(
          Limit.SAVED_STATES, getGraphicsStackSize(), "a page's nesting of graphics states");
    } else if (name.equals("Do")
        && !operands.isEmpty()
        && operands.get(0) instanceof COSName object
        && getResources().isImageXObject(object)) {
      visibility.image(getGraphicsState());
    }
    try {
      super.processOperator(operator, operands);
    } catch (IOException | RuntimeException e) {
      if (!COLOUR_OPERATORS.contains(name) || e instanceof LimitException) {
        throw e;
      }
      // Text needs no colour, and one that is not known counts as seen.
      getGraphicsState().setNonStrokingColor(new PDColor(new float[0], null));
    }
  }

  @Override
  protected void startPage(PDPage page) {
    visibility = new Visibility(page.getCropBox());
  }

  @Override
  protected void processTextPosition(TextPosition glyph) {
    if (++glyphs % OPERATORS_PER_CHECK == 0) {
      checkTime();
    }
    limits.check(Limit.PAGE_GLYPHS, glyphs, "a page of the PDF");
    visibility.see(glyph, getGraphicsState());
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
          lines.add(Line.of(line, visibility));
          line.clear();
          base = null;
        }
        line.add(glyph);
        if (base == null || Line.sizeOf(glyph) >= Line.sizeOf(base) || line.size() == 2) {
          base = glyph;
        }
      }
    }
    if (!line.isEmpty()) {
      lines.add(Line.of(line, visibility));
    }
    lines.removeIf(each -> each.text().isEmpty());
    pages.accept(getCurrentPageNo(), lines);
  }

  private void checkTime() {
    limits.check(Limit.READ_MILLIS, (System.nanoTime() - began) / 1_000_000, "reading the PDF");
  }
}
