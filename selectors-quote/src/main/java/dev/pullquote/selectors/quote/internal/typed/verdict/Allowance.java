package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import java.util.List;
import java.util.Optional;

/**
 * One way in which a quote may differ from its source without being altered. Each has a table of
 * cases under its name in the tests' resources, and a row in the manual's page on quotes.
 */
interface Allowance {
  /** The first that covers a change decides. A change that none covers alters the quote. */
  List<Allowance> ALL =
      List.of(
          new Furniture(),
          new RunningHead(),
          new PageNumber(),
          new NumberFormat(),
          new Contraction(),
          new Typography(),
          new Accents(),
          new NumberInWords(),
          new Filler(),
          new SpeechTag(),
          new Reference(),
          new WholeOmission(),
          new MarkedOmission(),
          new Brackets(),
          new RegionalSpelling(),
          new Slip());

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
