package dev.pullquote.api;

import dev.pullquote.api.internal.WhiteSpace;

/**
 * Changes what is shared. A lambda changes the text, and an {@link OfQuote} anything, the link
 * included. Give one to the builder, or register it with {@link java.util.ServiceLoader}.
 *
 * <pre>{@code
 * Transformer.tidy().then(Transformer.excerpt(120, "…"))
 * }</pre>
 */
@FunctionalInterface
public interface Transformer {
  /** One that is given the whole quote. */
  @FunctionalInterface
  interface OfQuote extends Transformer {
    @Override
    Quote apply(Quote quote);

    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // Each method is defined by the other.
    default String transform(String text) {
      return apply(Quote.of(text, "")).text();
    }
  }

  /** Returns the text to share. */
  String transform(String text);

  /** Returns the quote to share. Its lines are kept if only white space changes. */
  default Quote apply(Quote quote) {
    String text = transform(quote.text());
    boolean hasSameWords = text.equals(WhiteSpace.collapse(quote.lines()));
    return quote.withText(text).withLines(hasSameWords ? quote.lines() : text);
  }

  /** Discovered transformers run from the lowest order up, then by their classes' names. */
  default int order() {
    return 0;
  }

  /** This transformer, then the next. */
  default Transformer then(Transformer next) {
    return (OfQuote) quote -> next.apply(apply(quote));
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
