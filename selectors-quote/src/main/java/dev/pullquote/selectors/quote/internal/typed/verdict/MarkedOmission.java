package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.util.Optional;

/** An ellipsis stands for words that do not bear on those that stay, and keeps to one speaker. */
final class MarkedOmission implements Allowance {
  @Override
  public boolean covers(Change change) {
    return change.isOmission()
        && change.isMarked()
        && !bearsOnSense(change)
        && !change.isDistant()
        && !Speakers.changeIn(change);
  }

  private static boolean bearsOnSense(Change change) {
    boolean dropsLimit =
        change.isShort()
            && (change.dropped.stream().anyMatch(change.texts::isName)
                || change.droppedKeys().stream().anyMatch(WordList.QUALIFIERS::has));
    boolean dropsCondition =
        WordList.CONDITIONS.has(change.droppedKeys().get(0))
            && !change.texts.source().is(change.dropped.get(0), Tokens.STARTS_SENTENCE);
    return dropsLimit
        || dropsCondition
        || change.governingKeys().stream().anyMatch(WordList.REVERSERS::has);
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.OMISSION);
  }
}
