package dev.pullquote.selectors.quote.internal.align;

import dev.pullquote.selectors.quote.internal.index.FoldedText;

/** A quote with the text before and after it. */
public record Anchor(String prefix, String quote, String suffix) {
  /** Counted without white space, of which a few dozen raw characters often hold nothing else. */
  public static final int USUAL_CONTEXT = 48;

  public String whole() {
    return prefix + quote + suffix;
  }

  /** With no more than so much context on a side. */
  public Anchor withContext(int length) {
    return new Anchor(last(prefix, length), quote, first(suffix, length));
  }

  public Anchor folded() {
    return foldedAround(FoldedText.fold(quote));
  }

  /** The same, for a caller that has folded the quote already. */
  public Anchor foldedAround(String foldedQuote) {
    return new Anchor(FoldedText.fold(prefix), foldedQuote, FoldedText.fold(suffix));
  }

  /** The first characters of a text, or all of it. */
  public static String first(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }

  public static String last(String text, int length) {
    return text.substring(Math.max(0, text.length() - length));
  }
}
