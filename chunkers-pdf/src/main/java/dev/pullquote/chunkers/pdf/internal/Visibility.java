package dev.pullquote.chunkers.pdf.internal;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDICCBased;
import org.apache.pdfbox.pdmodel.graphics.color.PDPattern;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Follows what one page paints, to tell the glyphs that nobody sees. Where it cannot tell, a glyph
 * is seen.
 */
final class Visibility {
  /** Colours that differ by less than this in every channel, out of 1, look the same. */
  private static final double SAME_COLOUR = 0.03;

  /** So many of the latest shapes are searched for a glyph's background. */
  private static final int MOST_SHAPES = 1000;

  private static final List<Double> PAPER = List.of(1.0, 1.0, 1.0);

  /** Its colour is empty unless all of the box is known to have one. */
  private record Shape(Rectangle2D box, List<Double> colour) {}

  /** A glyph that is drawn twice, as for a shadow, is kept only once. */
  private record Place(String glyph, long x, long y) {}

  private final PDRectangle crop;
  private final Deque<Shape> shapes = new ArrayDeque<>();
  private final List<Rectangle2D> images = new ArrayList<>();
  private final Set<Place> blending = new HashSet<>();
  private final Set<Place> unpainted = new HashSet<>();
  private boolean hasForgotten;
  private @Nullable Rectangle2D path;
  private int pathParts;

  Visibility(PDRectangle crop) {
    this.crop = crop;
  }

  /** Notes an operator, before it is run. */
  void see(String operator, List<COSBase> operands, PDGraphicsState state) {
    switch (operator) {
      case "re", "m", "l", "c", "v", "y" ->
          extend(operator, operands, state.getCurrentTransformationMatrix());
      case "f", "F", "f*", "B", "B*", "b", "b*" -> {
        if (path != null) {
          boolean isPlain = pathParts == 1 && state.getNonStrokeAlphaConstant() == 1;
          add(new Shape(path, isPlain ? rgb(state.getNonStrokingColor()) : List.of()));
        }
        endPath();
      }
      case "S", "s" -> {
        // A thick line may be a band behind text.
        if (path != null
            && state.getLineWidth() * state.getCurrentTransformationMatrix().getScalingFactorX()
                > 4) {
          double reach =
              state.getLineWidth() * state.getCurrentTransformationMatrix().getScalingFactorX();
          add(
              new Shape(
                  new Rectangle2D.Double(
                      path.getX() - reach,
                      path.getY() - reach,
                      path.getWidth() + 2 * reach,
                      path.getHeight() + 2 * reach),
                  List.of()));
        }
        endPath();
      }
      case "n" -> endPath();
      case "sh" -> add(new Shape(crop.toGeneralPath().getBounds2D(), List.of()));
      case "BI" -> image(state);
      default -> {}
    }
  }

  void image(PDGraphicsState state) {
    Rectangle2D box =
        state
            .getCurrentTransformationMatrix()
            .createAffineTransform()
            .createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1))
            .getBounds2D();
    if (images.size() < MOST_SHAPES) {
      images.add(box);
    } else {
      images.get(0).add(box);
    }
    add(new Shape(box, List.of()));
  }

  /** Notes a glyph as it is drawn. */
  void see(TextPosition glyph, PDGraphicsState state) {
    RenderingMode mode = state.getTextState().getRenderingMode();
    boolean fills = mode.isFill() && state.getNonStrokeAlphaConstant() > 0;
    boolean strokes = mode.isStroke() && state.getAlphaConstant() > 0;
    if (!fills && !strokes) {
      unpainted.add(placeOf(glyph));
      return;
    }
    List<Double> behind = colourAt(pointOf(glyph));
    if ((!fills || isAlike(rgb(state.getNonStrokingColor()), behind))
        && (!strokes || isAlike(rgb(state.getStrokingColor()), behind))) {
      blending.add(placeOf(glyph));
    } else if (!blending.isEmpty() || !unpainted.isEmpty()) {
      blending.remove(placeOf(glyph));
      unpainted.remove(placeOf(glyph));
    }
  }

  /** Once the page is done. Unpainted text at an image is what OCR has read in it. */
  boolean isSeen(TextPosition glyph) {
    Point2D at = pointOf(glyph);
    if (!crop.contains((float) at.getX(), (float) at.getY())) {
      return false;
    } else if (blending.isEmpty() && unpainted.isEmpty()) {
      return true;
    }
    Place place = placeOf(glyph);
    return !blending.contains(place)
        && (!unpainted.contains(place) || images.stream().anyMatch(image -> image.contains(at)));
  }

  private void extend(String operator, List<COSBase> operands, Matrix matrix) {
    float[] numbers = new float[operands.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = operands.get(i) instanceof COSNumber number ? number.floatValue() : 0;
    }
    boolean isRectangle = operator.equals("re") && numbers.length == 4;
    if (isRectangle) {
      numbers =
          new float[] {
            numbers[0],
            numbers[1],
            numbers[0] + numbers[2],
            numbers[1] + numbers[3],
            numbers[0],
            numbers[1] + numbers[3],
            numbers[0] + numbers[2],
            numbers[1]
          };
    }
    pathParts += isRectangle ? 1 : 2;
    for (int i = 0; i + 1 < numbers.length; i += 2) {
      Point2D point = matrix.transformPoint(numbers[i], numbers[i + 1]);
      if (path == null) {
        path = new Rectangle2D.Double(point.getX(), point.getY(), 0, 0);
      }
      path.add(point);
    }
  }

  private void endPath() {
    path = null;
    pathParts = 0;
  }

  private void add(Shape shape) {
    shapes.push(shape);
    if (shapes.size() > MOST_SHAPES) {
      shapes.removeLast();
      hasForgotten = true;
    }
  }

  /**
   * A shape may be clipped, which is not followed. So its colour counts only where nothing else
   * lies under it.
   */
  private List<Double> colourAt(Point2D point) {
    List<Double> colour = null;
    for (Shape shape : shapes) {
      if (shape.box().contains(point)) {
        if (colour != null && !colour.equals(shape.colour())) {
          return List.of();
        }
        colour = shape.colour();
      }
    }
    if (hasForgotten) {
      return List.of();
    }
    return colour != null ? colour : PAPER;
  }

  /** A little way into the glyph from its origin. */
  private Point2D pointOf(TextPosition glyph) {
    Point2D point = glyph.getTextMatrix().transformPoint(0.2f, 0.3f);
    return new Point2D.Double(
        point.getX() + crop.getLowerLeftX(), point.getY() + crop.getLowerLeftY());
  }

  private static Place placeOf(TextPosition glyph) {
    return new Place(
        glyph.getUnicode(), Math.round(glyph.getXDirAdj() / 3), Math.round(glyph.getYDirAdj() / 3));
  }

  private static boolean isAlike(List<Double> one, List<Double> other) {
    return !one.isEmpty()
        && !other.isEmpty()
        && IntStream.range(0, 3).allMatch(i -> Math.abs(one.get(i) - other.get(i)) < SAME_COLOUR);
  }

  /**
   * Empty if it is not known. The usual spaces are worked out here, since loading a profile is
   * slow.
   */
  private static List<Double> rgb(PDColor colour) {
    PDColorSpace space = colour.getColorSpace();
    if (space == null || space instanceof PDPattern) {
      return List.of();
    }
    float[] parts = colour.getComponents();
    try {
      boolean isDirect = space instanceof PDDeviceColorSpace || space instanceof PDICCBased;
      float[] own = isDirect ? parts : space.toRGB(parts);
      IntFunction<Double> channel =
          i -> own.length == 4 ? (1.0 - own[i]) * (1 - own[3]) : (double) own[i % own.length];
      return List.of(channel.apply(0), channel.apply(1), channel.apply(2));
    } catch (IOException | RuntimeException unknown) {
      return List.of();
    }
  }
}
