package dev.pullquote.api;

import java.util.stream.Stream;

/** Finds what a {@link Locator} describes. */
public interface Matcher extends Plugin {
  /** Whether this matcher understands the locator. The first plugin that does is used. */
  boolean accepts(Locator locator);

  /**
   * The matches inside {@link Search#scope}, in page order and lazily where that saves work. A miss
   * is an empty stream. The caller applies {@code refinedBy}; other nested locators are found with
   * {@link Search#find}.
   *
   * @throws BadInputException if a field is missing or malformed; the message names it
   */
  Stream<Match> match(Locator locator, Search search);

  /**
   * Whether the locator holds words of the passage, so that a match proves that they are there. One
   * that does not, such as a position or a path, is only a hint when words are known too.
   */
  default boolean readsText(Locator locator) {
    return false;
  }
}
