package dev.pullquote.selectors.quote;

import dev.pullquote.api.Match;
import dev.pullquote.api.Span;
import dev.pullquote.api.internal.Spaces;
import java.text.Normalizer;

/** When found text counts as the same as what was asked for. */
final class Texts {
  /** The most that a changed passage is alike, as when only case or accents differ. */
  static final double NEARLY = 0.99;

  private Texts() {}

  static String withoutSpaces(String text) {
    return composed(Spaces.remove(text));
  }

  static String collapsed(String text) {
    return composed(Spaces.collapse(text));
  }

  static String first(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }

  static String last(String text, int length) {
    return text.substring(Math.max(0, text.length() - length));
  }

  static Match match(Span span, boolean same, double similarity) {
    return same ? Match.exact(span) : Match.changed(span, Math.min(similarity, NEARLY));
  }

  /** What a character of this text is worth as evidence: an ideograph says more than a letter. */
  static double weight(String folded) {
    int ideographs = 0;
    for (int i = 0; i < folded.length(); i++) {
      ideographs += folded.charAt(i) >= 0x3040 && folded.charAt(i) <= 0xd7a3 ? 1 : 0;
    }
    return 1 + (double) ideographs / Math.max(1, folded.length());
  }

  private static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0xad) {
        return Normalizer.normalize(text.replace("\u00ad", ""), Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
