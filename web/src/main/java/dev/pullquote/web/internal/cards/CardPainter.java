package dev.pullquote.web.internal.cards;

import dev.pullquote.api.Excerpts;
import dev.pullquote.text.Spaces;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.AttributedString;
import java.text.Bidi;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Sets one card: the quote as large as fits, over the page's title and the site's name. */
public final class CardPainter {
  public static final int WIDTH = 1200;
  public static final int HEIGHT = 630;

  private static final int MARGIN = 88;
  private static final int MEASURE = WIDTH - 2 * MARGIN;
  private static final int QUOTE_TOP = 56;
  private static final int QUOTE_HEIGHT = 400;
  private static final int[] SIZES = {72, 64, 56, 50, 45, 40, 36};
  private static final float LEADING = 1.36f;

  private static final Color PAPER = new Color(0xfdfcf9);
  private static final Color INK = new Color(0x22201c);
  private static final Color MUTED = new Color(0x635e55);
  private static final Color ACCENT = new Color(0xc2410c);
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private final Card card;
  private final Font serif;
  private final Font sans = new Font(Font.SANS_SERIF, Font.PLAIN, 1);

  private CardPainter(Card card, Font serif) {
    this.card = card;
    this.serif = serif;
  }

  /**
   * Throws if no font has the quote's letters. Symbols that it lacks, such as emoji, are left out.
   */
  static CardPainter of(Card card) {
    int[] letters =
        card.quote().codePoints().filter(Character::isLetterOrDigit).distinct().toArray();
    Predicate<Font> hasLetters = font -> IntStream.of(letters).allMatch(font::canDisplay);
    Font logical = new Font(Font.SERIF, Font.PLAIN, 1);
    Font font =
        hasLetters.test(logical)
            ? logical
            : Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .filter(hasLetters)
                .findFirst()
                .orElse(null);
    if (font == null || displayable(card.quote(), font).isEmpty()) {
      int missing =
          card.quote().codePoints().filter(c -> !logical.canDisplay(c)).findFirst().orElse(' ');
      throw new IllegalStateException(
          "no font has the script " + Character.UnicodeScript.of(missing));
    }
    return new CardPainter(card, font);
  }

  public byte[] png() {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    try {
      paint(g);
    } finally {
      g.dispose();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void paint(Graphics2D g) {
    boolean rightToLeft = isRightToLeft(card.quote());
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setColor(PAPER);
    g.fillRect(0, 0, WIDTH, HEIGHT);
    g.setColor(ACCENT);
    g.fillRect(rightToLeft ? WIDTH - 20 : 0, 0, 20, HEIGHT);
    g.fillRect(rightToLeft ? WIDTH - MARGIN - 64 : MARGIN, 480, 64, 4);
    g.setColor(INK);
    paintQuote(g, rightToLeft);
    paintLine(g, card.title(), sans.deriveFont(Font.BOLD, 28f), 532, rightToLeft);
    g.setColor(MUTED);
    paintLine(g, card.site(), sans.deriveFont(25f), 574, rightToLeft);
  }

  private void paintQuote(Graphics2D g, boolean rightToLeft) {
    String text = displayable(card.quote(), serif);
    // Curly quotation marks are not mirrored, so right-to-left text takes them the other way round.
    UnaryOperator<String> quoted = words -> rightToLeft ? "”" + words + "“" : "“" + words + "”";
    BiFunction<String, Integer, Boolean> fits =
        (words, size) ->
            lines(quoted.apply(words), serif.deriveFont((float) size)).size() * size * LEADING
                <= QUOTE_HEIGHT;
    int size =
        IntStream.of(SIZES)
            .filter(each -> fits.apply(text, each))
            .findFirst()
            .orElse(SIZES[SIZES.length - 1]);
    List<TextLayout> lines =
        lines(
            quoted.apply(Excerpts.fit(text, "…", words -> fits.apply(words, size))),
            serif.deriveFont((float) size));
    float baseline = QUOTE_TOP + (QUOTE_HEIGHT - lines.size() * size * LEADING) / 2 + size;
    for (TextLayout line : lines) {
      draw(g, line, baseline, rightToLeft);
      baseline += size * LEADING;
    }
  }

  private void paintLine(
      Graphics2D g, String words, Font font, float baseline, boolean rightToLeft) {
    String text =
        Excerpts.fit(
            displayable(words, font), "…", cut -> cut.isEmpty() || lines(cut, font).size() == 1);
    if (!text.isEmpty()) {
      draw(g, lines(text, font).get(0), baseline, rightToLeft);
    }
  }

  private static void draw(Graphics2D g, TextLayout line, float baseline, boolean rightToLeft) {
    line.draw(g, rightToLeft ? WIDTH - MARGIN - line.getAdvance() : MARGIN, baseline);
  }

  private List<TextLayout> lines(String text, Font font) {
    AttributedString styled = new AttributedString(text, Map.of(TextAttribute.FONT, font));
    var measurer =
        new LineBreakMeasurer(
            styled.getIterator(),
            BreakIterator.getLineInstance(Locale.forLanguageTag(card.language())),
            CONTEXT);
    List<TextLayout> lines = new ArrayList<>();
    while (measurer.getPosition() < text.length()) {
      lines.add(measurer.nextLayout(MEASURE));
    }
    return lines;
  }

  private static boolean isRightToLeft(String text) {
    return !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
  }

  private static String displayable(String text, Font font) {
    StringBuilder kept = new StringBuilder();
    text.codePoints()
        .filter(c -> font.canDisplay(c) && !Character.isISOControl(c))
        .forEach(kept::appendCodePoint);
    return Spaces.collapse(kept.toString());
  }
}
