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
    return new Anchor(FoldedText.fold(prefix), FoldedText.fold(quote), FoldedText.fold(suffix));
  }
}
