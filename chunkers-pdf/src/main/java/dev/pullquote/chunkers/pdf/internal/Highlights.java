package dev.pullquote.chunkers.pdf.internal;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationHighlight;
import org.apache.pdfbox.text.TextPosition;

/** Adds highlight annotations. The glyphs are extracted again, since a page does not keep them. */
public final class Highlights {
  private static final PDColor YELLOW =
      new PDColor(new float[] {1, 0.9f, 0.2f}, PDDeviceRGB.INSTANCE);

  // How far a highlight reaches above and below the base line, in font sizes.
  private static final double ASCENT = 0.85;
  private static final double DESCENT = -0.25;

  private Highlights() {}

  public static byte[] add(Page page, List<Highlight> highlights) {
    if (page.chunks().isEmpty()
        || !(page.chunks().get(0).node().orElse(null) instanceof PdfFiles.ReadFrom origin)) {
      throw new BadInputException("only a page read from a PDF can be highlighted as one");
    }
    return PdfFiles.with(
        origin.source(),
        document -> {
          if (!document.getCurrentAccessPermission().canModifyAnnotations()) {
            throw new BadInputException("the PDF does not permit annotations");
          }
          for (Highlight highlight : highlights) {
            Span span = highlight.span();
            Map<Integer, List<Line>> pages = new TreeMap<>();
            Extractor extractor = new Extractor(origin.source().limits(), pages::put);
            extractor.setStartPage(page.pageNumberAt(span.start()).orElseThrow());
            extractor.setEndPage(page.pageNumberAt(span.end() - 1).orElseThrow());
            extractor.extract(document);
            for (Map.Entry<Integer, List<Line>> printed : pages.entrySet()) {
              PDPage sheet = document.getPage(printed.getKey() - 1);
              annotate(
                  document,
                  sheet,
                  corners(
                      page,
                      span,
                      page.printedPage(printed.getKey()).orElseThrow().start(),
                      printed.getValue()),
                  highlight.comment().isEmpty() ? page.readingText(span) : highlight.comment());
            }
          }
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          if (document.isEncrypted()) {
            document.saveIncremental(out);
          } else {
            document.save(out);
          }
          return out.toByteArray();
        });
  }

  /** Four for each line that the span touches, but for running heads that it only passes. */
  private static List<Point2D> corners(Page page, Span span, int pageStart, List<Line> lines) {
    List<Point2D> corners = new ArrayList<>();
    int start = pageStart;
    for (Line line : lines) {
      int offset = start;
      boolean passed =
          page.chunkAt(start).is(Chunk.Trait.ASIDE)
              && page.chunkAt(start).end() >= start + line.text().length()
              && span.start() < start
              && span.end() > start + line.text().length();
      List<TextPosition> glyphs =
          IntStream.range(
                  Math.max(0, span.start() - offset),
                  Math.min(line.text().length(), span.end() - offset))
              .mapToObj(line.glyphs()::get)
              .filter(Objects::nonNull)
              .sorted(Comparator.comparingDouble(TextPosition::getXDirAdj))
              .toList();
      if (!glyphs.isEmpty() && !passed) {
        TextPosition first = glyphs.get(0);
        TextPosition last = glyphs.get(glyphs.size() - 1);
        double width = last.getXDirAdj() + last.getWidthDirAdj() - first.getXDirAdj();
        for (double height : new double[] {ASCENT, DESCENT}) {
          corners.addAll(List.of(corner(first, 0, height), corner(first, width, height)));
        }
      }
      start += line.text().length() + 1;
    }
    return corners;
  }

  /**
   * So far along a glyph's base line and so many font sizes above it, from the crop box's corner.
   */
  private static Point2D corner(TextPosition glyph, double along, double sizes) {
    var matrix = glyph.getTextMatrix();
    double angle = Math.atan2(matrix.getShearY(), matrix.getScaleX());
    double above = sizes * Line.sizeOf(glyph);
    return new Point2D.Double(
        matrix.getTranslateX() + along * Math.cos(angle) - above * Math.sin(angle),
        matrix.getTranslateY() + along * Math.sin(angle) + above * Math.cos(angle));
  }

  private static void annotate(
      PDDocument document, PDPage sheet, List<Point2D> corners, String words) throws IOException {
    if (corners.isEmpty()) {
      return;
    }
    PDRectangle crop = sheet.getCropBox();
    float[] points = new float[2 * corners.size()];
    var bounds = new Rectangle2D.Double(corners.get(0).getX(), corners.get(0).getY(), 0, 0);
    for (int i = 0; i < corners.size(); i++) {
      points[2 * i] = (float) corners.get(i).getX() + crop.getLowerLeftX();
      points[2 * i + 1] = (float) corners.get(i).getY() + crop.getLowerLeftY();
      bounds.add(corners.get(i));
    }
    PDAnnotationHighlight highlight = new PDAnnotationHighlight();
    highlight.setQuadPoints(points);
    highlight.setRectangle(
        new PDRectangle(
            (float) bounds.x + crop.getLowerLeftX(),
            (float) bounds.y + crop.getLowerLeftY(),
            (float) bounds.width,
            (float) bounds.height));
    highlight.setColor(YELLOW);
    highlight.setContents(words);
    highlight.setPrinted(true);
    highlight.constructAppearances(document);
    var annotations = sheet.getAnnotations();
    annotations.add(highlight);
    sheet.setAnnotations(annotations);
  }
}
