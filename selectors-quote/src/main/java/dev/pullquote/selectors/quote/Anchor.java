package dev.pullquote.selectors.quote;

/** A quote with the text before and after it. */
record Anchor(String prefix, String quote, String suffix) {
  String whole() {
    return prefix + quote + suffix;
  }

  /** With no more than so much context on a side. */
  Anchor withContext(int length) {
    return new Anchor(Texts.last(prefix, length), quote, Texts.first(suffix, length));
  }

  Anchor folded() {
    return foldedAround(FoldedText.fold(quote));
  }

  /** The same, for a caller that has folded the quote already. */
  Anchor foldedAround(String foldedQuote) {
    return new Anchor(FoldedText.fold(prefix), foldedQuote, FoldedText.fold(suffix));
  }
}
