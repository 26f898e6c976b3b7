package dev.pullquote.selectors.quote.internal.evidence;

import dev.pullquote.api.Match;
import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.text.Normalizer;

/** When found text counts as the same as what was asked for. */
public final class Sameness {
  /** The most that a changed passage is alike, as when only case or accents differ. */
  static final double NEARLY = 0.99;

  private Sameness() {}

  public static String withoutSpaces(String text) {
    return composed(Spaces.remove(text));
  }

  public static Match match(Span span, boolean same, double similarity) {
    return same ? Match.exact(span) : Match.changed(span, Math.min(similarity, NEARLY));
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
