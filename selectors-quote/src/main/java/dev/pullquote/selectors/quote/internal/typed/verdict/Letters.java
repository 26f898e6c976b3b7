package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.text.Folding;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The two sides of a change as letters and their marks, without case, width and ligatures. */
record Letters(String typed, String source) {
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cf}\\s\\u0640\\ufe00-\\ufe0f]");

  static Letters of(Change change) {
    String typed = change.typedText();
    String source = change.droppedLetters();
    // A capital I is also the capital of the dotless one.
    if (typed.contains("I") || source.contains("I")) {
      return new Letters(formOf(typed.replace('ı', 'i')), formOf(source.replace('ı', 'i')));
    }
    return new Letters(formOf(typed), formOf(source));
  }

  /** Й is a letter of its own. */
  static String formOf(String word) {
    String lower =
        Normalizer.normalize(word.replace('İ', 'i'), Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    StringBuilder form = new StringBuilder();
    UNSEEN
        .matcher(lower)
        .replaceAll("")
        .codePoints()
        .filter(c -> Character.isLetterOrDigit(c) || Folding.isMark(c))
        .forEach(form::appendCodePoint);
    return form.toString()
        .replace("и\u0306", "й")
        .replace("i\u0307", "i")
        .replace('ς', 'σ')
        .replace("œ", "oe")
        .replace("æ", "ae");
  }
}
