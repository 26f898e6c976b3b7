package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.Optional;
import java.util.regex.Pattern;

/** A scholar's reference in parentheses is left out, such as "(Walker, 2019)". */
final class Reference implements Allowance {
  private static final Pattern YEAR = Pattern.compile("(?:1[5-9]|20)\\d\\d");

  @Override
  public boolean covers(Change change) {
    return change.isOmission()
        && WholeOmission.isParenthesis(change)
        && change.droppedKeys().stream().anyMatch(YEAR.asMatchPredicate())
        && change.dropped.stream().anyMatch(i -> change.texts.source().is(i, Tokens.CAPITALISED));
  }

  @Override
  public boolean names(Difference.Kind vetoed) {
    return vetoed == Difference.Kind.NUMBER;
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.OMISSION);
  }
}
