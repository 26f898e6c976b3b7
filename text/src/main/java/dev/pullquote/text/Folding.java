package dev.pullquote.text;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Folds characters as a browser's text search does: by primary collation strength, so without case,
 * accents or width, with curly quotes as straight ones. A table stands in for the collator, whose
 * data takes longer to load than a page takes to read.
 */
public final class Folding {
  private static final String LETTERS = "ßæœøđðłħŧςŀ‘’׳“”״";
  private static final String[] LETTER_FOLDS = {
    "ss", "ae", "oe", "o", "d", "d", "l", "h", "t", "σ", "l", "'", "'", "'", "\"", "\"", "\""
  };

  /** Filled on demand. Threads may race, but they store equal immutable strings. */
  private static final @Nullable String[] FOLDS = new String[0x10000];

  private Folding() {}

  /** What a code point compares as: nothing, one character or several. */
  public static String fold(int c) {
    if (c >= FOLDS.length) {
      return compute(c);
    }
    String folded = FOLDS[c];
    if (folded == null) {
      folded = compute(c);
      FOLDS[c] = folded;
    }
    return folded;
  }

  /** Folds each code point. */
  public static String fold(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      out.append(fold(c));
      i += Character.charCount(c);
    }
    return out.toString();
  }

  /** Folds a text, with each run of white space as one space, and keeps the way back to it. */
  public static MappedText foldMapped(String text) {
    MappedText.Builder out = new MappedText.Builder(text, text.length());
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      String folded = fold(text.codePointAt(at));
      for (int i = 0; i < folded.length(); i++) {
        if (!Spaces.is(folded.charAt(i))) {
          out.append(folded.charAt(i), at);
        } else if (out.last('x') != ' ') {
          out.append(' ', at);
        }
      }
    }
    return out.build();
  }

  /** Whether the character's script writes no spaces between words: Han, kana, Thai and others. */
  public static boolean isUnspaced(int c) {
    return (c >= 0xe00 && c <= 0xeff)
        || (c >= 0x1000 && c <= 0x109f)
        || (c >= 0x1780 && c <= 0x17ff)
        || (c >= 0x3005 && c <= 0x3007)
        || (c >= 0x3040 && c <= 0x9fff)
        || (c >= 0xf900 && c <= 0xfaff)
        || (c >= 0xff66 && c <= 0xff9f)
        || (c >= 0x20000 && c <= 0x3ffff);
  }

  /** Whether the character combines with the one before it. */
  public static boolean isMark(int c) {
    if (c < 0x300) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  private static String compute(int c) {
    if (c == 'й' || c == 'Й') {
      return "й"; // a letter of its own, not an accented one
    }
    String decomposed = Character.toString(c);
    if (c >= 0xa0 && Character.getType(c) != Character.MODIFIER_SYMBOL) {
      decomposed = Normalizer.normalize(decomposed, Normalizer.Form.NFKD);
    }
    StringBuilder out = new StringBuilder();
    for (int part : decomposed.codePoints().toArray()) {
      int lower = Character.toLowerCase(part);
      int special = LETTERS.indexOf(lower);
      if (special >= 0) {
        out.append(LETTER_FOLDS[special]);
      } else if (lower >= 'ァ' && lower <= 'ヶ') {
        out.append((char) (lower - 'ァ' + 'ぁ'));
      } else if (Character.isDigit(lower)) {
        out.append(Character.digit(lower, 10));
      } else if (!isIgnorable(lower)) {
        out.appendCodePoint(lower);
      }
    }
    return out.toString();
  }

  /** Accents and points are ignored; the vowel signs of Indic scripts and kana voicing are not. */
  private static boolean isIgnorable(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      boolean vowelSign = c >= 0x900 && c < 0x1ab0 && !(c >= 0xe47 && c <= 0xe4e);
      return !vowelSign && c != 0x3099 && c != 0x309a;
    }
    return type == Character.FORMAT || c == 0x640 || (type == Character.CONTROL && !Spaces.is(c));
  }
}
