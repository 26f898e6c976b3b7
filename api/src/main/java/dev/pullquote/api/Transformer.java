package dev.pullquote.api;

import dev.pullquote.api.internal.WhiteSpace;

/**
 * Turns selected text into the text that is shared.
 *
 * <pre>{@code
 * Transformer.tidy().then(Transformer.excerpt(120, "…"))
 * }</pre>
 */
@FunctionalInterface
public interface Transformer {
  /** Returns the text to share. */
  String transform(String text);

  /** This transformer, then the next. */
  default Transformer then(Transformer next) {
    return text -> next.transform(transform(text));
  }

  /** The default: trims, and collapses each run of Unicode white space to one space. */
  static Transformer tidy() {
    return WhiteSpace::collapse;
  }

  /** Shortens text to {@code maxLength} code points, the marker of the cut included. */
  static Transformer excerpt(int maxLength, String marker) {
    if (maxLength <= marker.codePointCount(0, marker.length())) {
      throw new IllegalArgumentException("maxLength must leave room for text beside the marker");
    }
    return text ->
        Excerpts.fit(text, marker, cut -> cut.codePointCount(0, cut.length()) <= maxLength);
  }
}
