package dev.pullquote.web.internal.cards;

import dev.pullquote.api.Excerpts;
import dev.pullquote.api.Quote;
import dev.pullquote.text.Spaces;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.text.AttributedString;
import java.text.Bidi;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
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

  private static final int LOGO_HEIGHT = 80;
  private static final int LOGO_WIDTH = 280;
  private static final int LOGO_TOP = 500;
  private static final int LOGO_GAP = 32;

  /** How much of the ink the site's name gets, out of 255. */
  private static final int MUTED = 185;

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
    Font font = logical;
    if (!hasLetters.test(logical)) {
      Font[] installed = GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts();
      font = Stream.of(installed).filter(hasLetters).findFirst().orElse(null);
    }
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
    Brand brand = card.brand();
    g.setColor(new Color(brand.paper()));
    g.fillRect(0, 0, WIDTH, HEIGHT);
    g.setColor(new Color(brand.accent()));
    g.fillRect(rightToLeft ? WIDTH - 20 : 0, 0, 20, HEIGHT);
    g.fillRect(rightToLeft ? WIDTH - MARGIN - 64 : MARGIN, 480, 64, 4);
    g.setColor(new Color(brand.ink()));
    paintQuote(g, rightToLeft);
    int measure = MEASURE - paintLogo(g, rightToLeft);
    paintLine(g, fitted(card.title(), sans.deriveFont(Font.BOLD, 28f), measure), 532, rightToLeft);
    g.setColor(new Color(MUTED << 24 | brand.ink(), true));
    paintLine(g, fitted(card.site(), sans.deriveFont(25f), measure), 574, rightToLeft);
  }

  private void paintQuote(Graphics2D g, boolean rightToLeft) {
    String text = displayable(card.quote(), serif);
    // Curly quotation marks are not mirrored, so right-to-left text takes them the other way round.
    UnaryOperator<String> quoted =
        words -> {
          String marked = Quote.of(words, "").withLanguage(card.language()).quoted();
          boolean isCurly = marked.startsWith("“") || !serif.canDisplay(marked.charAt(0));
          if (!isCurly) {
            return marked;
          }
          return rightToLeft ? "”" + words + "“" : "“" + words + "”";
        };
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

  /** Draws the logo across from the title, and returns the width that it takes from that. */
  private int paintLogo(Graphics2D g, boolean rightToLeft) {
    ByteBuffer bytes = card.brand().logo();
    if (bytes == null) {
      return 0;
    }
    byte[] file = new byte[bytes.remaining()];
    bytes.duplicate().get(file);
    BufferedImage logo;
    try {
      logo = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
    } catch (IOException e) {
      throw new UncheckedIOException("the card's logo is damaged", e);
    }
    double scale =
        Math.min(LOGO_HEIGHT / (double) logo.getHeight(), LOGO_WIDTH / (double) logo.getWidth());
    int width = Math.max(1, (int) (logo.getWidth() * scale));
    int height = Math.max(1, (int) (logo.getHeight() * scale));
    g.drawImage(
        logo.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING),
        rightToLeft ? MARGIN : WIDTH - MARGIN - width,
        LOGO_TOP + (LOGO_HEIGHT - height) / 2,
        null);
    return width + LOGO_GAP;
  }

  /** One line, cut to a width; none if no character is left. */
  private static Optional<TextLayout> fitted(String words, Font font, int measure) {
    String text =
        Excerpts.fit(
            displayable(words, font),
            "…",
            cut -> cut.isEmpty() || new TextLayout(cut, font, CONTEXT).getAdvance() <= measure);
    return text.isEmpty() ? Optional.empty() : Optional.of(new TextLayout(text, font, CONTEXT));
  }

  private static void paintLine(
      Graphics2D g, Optional<TextLayout> line, float baseline, boolean rightToLeft) {
    line.ifPresent(layout -> draw(g, layout, baseline, rightToLeft));
  }

  private static void draw(Graphics2D g, TextLayout line, float baseline, boolean rightToLeft) {
    line.draw(g, rightToLeft ? WIDTH - MARGIN - line.getAdvance() : MARGIN, baseline);
  }

  List<TextLayout> lines(String text, Font font) {
    AttributedString styled = new AttributedString(text, Map.of(TextAttribute.FONT, font));
    var measurer =
        new LineBreakMeasurer(
            styled.getIterator(),
            BreakIterator.getLineInstance(Locale.forLanguageTag(card.language())),
            CONTEXT);
    List<TextLayout> lines = new ArrayList<>();
    int lastWord = lastWordOf(text);
    while (measurer.getPosition() < text.length()) {
      // A closing mark takes the last word along to its line.
      int end = measurer.nextOffset(MEASURE);
      boolean strands = end > lastWord && end < text.length() && lastWord > measurer.getPosition();
      lines.add(measurer.nextLayout(MEASURE, strands ? lastWord : text.length(), false));
    }
    return lines;
  }

  /** Where the last line must start at the latest: at the last break with a letter after it. */
  private int lastWordOf(String text) {
    int letter = text.length();
    while (letter > 0 && !Character.isLetterOrDigit(text.codePointBefore(letter))) {
      letter = text.offsetByCodePoints(letter, -1);
    }
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.forLanguageTag(card.language()));
    breaks.setText(text);
    return Math.max(0, breaks.preceding(letter));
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
