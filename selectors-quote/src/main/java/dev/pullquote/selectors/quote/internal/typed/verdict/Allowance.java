package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import java.util.Optional;

/**
 * One way in which a quote may differ from its source without being altered. Each has a table of
 * cases under its name in the tests' resources, and a row in the manual's page on quotes.
 */
interface Allowance {

  /** It is asked only if the {@link Veto} has nothing against the change, or only what it names. */
  boolean covers(Change change);

  /** Whether it is about that very thing, a negation or a number, and so judges that itself. */
  default boolean names(Difference.Kind vetoed) {
    return false;
  }

  /** What is reported, which makes the quote abridged. With nothing, it stays verbatim. */
  default Optional<Difference.Kind> reported() {
    return Optional.empty();
  }
}
