package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads who speaks from the names that open a transcript's lines. */
final class Speakers {
  /** A name has no more words, and is looked for no further back. */
  private static final int LONGEST_NAME = 4;

  private static final int LONGEST_TURN = 2000;

  private Speakers() {}

  /** Whether the last name in the words left out is another than the last one before them. */
  static boolean changeIn(Change change) {
    Tokens source = change.texts.source();
    TokenRange range = change.sourceRange;
    Optional<String> next = before(source, range.end(), range.start());
    return next.isPresent()
        && before(source, range.start(), Math.max(0, range.start() - LONGEST_TURN))
            .filter(name -> !name.equals(next.get()))
            .isPresent();
  }

  private static Optional<String> before(Tokens source, int end, int limit) {
    for (int at = end - 1; at >= limit; at--) {
      boolean hasNoCase = source.key(at).charAt(0) >= 0x590;
      boolean mayBeName =
          source.is(at, Tokens.STARTS_LINE)
              && !source.is(at, Tokens.OPTIONAL)
              && (source.is(at, Tokens.CAPITALISED) || hasNoCase);
      for (int after = at + 1; mayBeName && after <= at + LONGEST_NAME; after++) {
        if (source.is(after, Tokens.AFTER_COLON)) {
          return Optional.of(
              IntStream.range(at, after)
                  .filter(i -> !source.is(i, Tokens.OPTIONAL))
                  .mapToObj(source::key)
                  .collect(Collectors.joining(" ")));
        }
      }
    }
    return Optional.empty();
  }
}
