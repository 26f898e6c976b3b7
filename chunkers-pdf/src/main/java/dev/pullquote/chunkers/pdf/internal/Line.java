package dev.pullquote.chunkers.pdf.internal;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apache.pdfbox.text.TextPosition;
import org.jspecify.annotations.Nullable;

/**
 * One line of print: its text in reading order, the glyph that each character came from, and the
 * characters that nobody sees.
 */
record Line(String text, List<@Nullable TextPosition> glyphs, float y, BitSet unseen) {
  /** A gap of this many font sizes is a space. */
  private static final double SPACE = 0.14;

  /** A step back of this many starts another run of text. */
  private static final double STEP_BACK = 1;

  static double sizeOf(TextPosition glyph) {
    return Math.max(Math.abs(glyph.getYScale()), glyph.getHeightDir());
  }

  /**
   * From the glyphs as they were drawn. Right-to-left text is drawn in any order, so it goes by
   * position.
   */
  static Line of(List<TextPosition> drawn, Visibility visibility) {
    boolean rightToLeft =
        drawn.stream().anyMatch(glyph -> isRightToLeft(glyph.getUnicode().charAt(0)));
    List<TextPosition> ordered =
        rightToLeft
            ? drawn.stream().sorted(Comparator.comparingDouble(TextPosition::getXDirAdj)).toList()
            : drawn;
    List<@Nullable TextPosition> spaced = new ArrayList<>();
    TextPosition last = null;
    for (TextPosition glyph : ordered) {
      double gap =
          last == null
              ? 0
              : (glyph.getXDirAdj() - last.getXDirAdj() - last.getWidthDirAdj()) / sizeOf(glyph);
      if (last != null
          && (gap > SPACE || gap < -STEP_BACK - 1)
          && !last.getUnicode().isBlank()
          && !glyph.getUnicode().isBlank()) {
        spaced.add(null);
      }
      spaced.add(glyph);
      last = glyph;
    }
    StringBuilder text = new StringBuilder();
    List<@Nullable TextPosition> glyphs = new ArrayList<>();
    BitSet unseen = new BitSet();
    for (TextPosition glyph : rightToLeft ? inReadingOrder(spaced) : spaced) {
      text.append(glyph == null ? " " : spelled(glyph.getUnicode()));
      unseen.set(
          glyphs.size(),
          text.length(),
          glyph == null
              ? glyphs.size() > 0 && unseen.get(glyphs.size() - 1)
              : !visibility.isSeen(glyph));
      while (glyphs.size() < text.length()) {
        glyphs.add(glyph);
      }
    }
    int length = text.toString().stripTrailing().length();
    return new Line(
        text.substring(0, length), glyphs.subList(0, length), drawn.get(0).getYDirAdj(), unseen);
  }

  private static List<@Nullable TextPosition> inReadingOrder(List<@Nullable TextPosition> seen) {
    StringBuilder firsts = new StringBuilder();
    seen.forEach(glyph -> firsts.append(glyph == null ? ' ' : glyph.getUnicode().charAt(0)));
    boolean mostly =
        firsts.chars().filter(Line::isRightToLeft).count() * 3
            > firsts.chars().filter(Character::isLetter).count();
    Bidi bidi =
        new Bidi(
            firsts.toString(),
            mostly ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    byte[] levels = new byte[seen.size()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) bidi.getLevelAt(i);
    }
    @Nullable TextPosition[] glyphs = seen.toArray(TextPosition[]::new);
    Bidi.reorderVisually(levels, 0, glyphs, 0, glyphs.length);
    return Arrays.asList(glyphs);
  }

  private static boolean isRightToLeft(int c) {
    return c >= 0x590
        && (Character.getDirectionality(c) == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || Character.getDirectionality(c) == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
  }

  /**
   * Ligatures and the shaped forms of Arabic as their letters, and control characters as spaces.
   */
  private static String spelled(String glyph) {
    char first = glyph.charAt(0);
    if (first >= 0xfb00 && first <= 0xfeff) {
      return Normalizer.normalize(glyph, Normalizer.Form.NFKC);
    }
    return first < ' ' ? " " : glyph;
  }
}
