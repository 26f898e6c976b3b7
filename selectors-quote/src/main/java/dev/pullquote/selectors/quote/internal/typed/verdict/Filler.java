package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.util.Optional;

/** A speaker's "um" is left out. */
final class Filler implements Allowance {
  @Override
  public boolean covers(Change change) {
    // Without commas around it, it may be a word of another language.
    return change.isOmission()
        && change.isSetOff()
        && change.droppedKeys().stream().allMatch(WordList.FILLERS::has);
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.OMISSION);
  }
}
