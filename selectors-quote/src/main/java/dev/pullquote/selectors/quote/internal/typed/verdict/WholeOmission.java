package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.util.Optional;

/** Whole sentences or a whole parenthesis are left out. */
final class WholeOmission implements Allowance {
  private static final int EDGE = Tokens.STARTS_SENTENCE | Tokens.STARTS_BLOCK;

  @Override
  public boolean covers(Change change) {
    return change.isOmission()
        && (areSentences(change) || isParenthesis(change))
        && !change.isDistant()
        && !Speakers.changeIn(change);
  }

  /** A word or two alone may be a speaker's name. */
  private static boolean areSentences(Change change) {
    Tokens source = change.texts.source();
    return source.is(change.dropped.get(0), EDGE)
        && source.is(change.sourceRange.end(), EDGE)
        && change.dropped.size() > 2;
  }

  static boolean isParenthesis(Change change) {
    Tokens source = change.texts.source();
    boolean isWhole =
        source.is(change.dropped.get(0), Tokens.AFTER_OPENING)
            && source.is(change.sourceRange.end(), Tokens.AFTER_CLOSING)
            && change.dropped.stream().skip(1).noneMatch(i -> source.is(i, Tokens.AFTER_OPENING));
    return isWhole
        && change.droppedKeys().stream()
            .noneMatch(
                key ->
                    WordList.QUALIFIERS.has(key)
                        || WordList.REVERSERS.has(key)
                        || WordList.CONDITIONS.has(key));
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.OMISSION);
  }
}
