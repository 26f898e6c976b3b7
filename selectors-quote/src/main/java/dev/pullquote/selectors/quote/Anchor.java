package dev.pullquote.selectors.quote;

/** A quote with the text before and after it. */
record Anchor(String prefix, String quote, String suffix) {
  String whole() {
    return prefix + quote + suffix;
  }

  Anchor folded() {
    return new Anchor(FoldedText.fold(prefix), FoldedText.fold(quote), FoldedText.fold(suffix));
  }
}
