package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.util.List;
import java.util.Optional;

/**
 * Stands before all allowances: what is left out or put in must hold no negation, number or sign.
 */
final class Veto {
  private Veto() {}

  /** {@code NEGATION}, {@code NUMBER} or nothing. */
  static Optional<Difference.Kind> of(Change change) {
    if (change.foldsAlike) {
      return Optional.empty();
    }
    if (changesNegation(change)) {
      return Optional.of(Difference.Kind.NEGATION);
    }
    return changesNumber(change) ? Optional.of(Difference.Kind.NUMBER) : Optional.empty();
  }

  private static boolean changesNegation(Change change) {
    List<String> added = change.addedKeys();
    // An ellipsis or a bracket owns up to what it hides, so only what bears on the rest counts.
    boolean isOwnedUp = change.isMarked() || !added.isEmpty();
    List<String> dropped = isOwnedUp ? change.governingKeys() : change.droppedKeys();
    if (negationsIn(added) != negationsIn(dropped)) {
      return true;
    }
    if (change.isWordForWord()) {
      return Lexicon.areOpposites(added.get(0), dropped.get(0));
    }
    return change.isOmission()
        && !change.texts.startsClause(change.dropped.get(0))
        && change.texts.startsWithNegation(change.sourceRange);
  }

  private static long negationsIn(List<String> keys) {
    return keys.stream().filter(Lexicon::isNegation).count();
  }

  private static boolean changesNumber(Change change) {
    if (change.addedKeys().stream().anyMatch(Lexicon::isNumber)) {
      return true;
    }
    Texts texts = change.texts;
    boolean dropsNumber = change.dropped.stream().anyMatch(texts::isNumber);
    if (!change.isOmission()) {
      return dropsNumber && change.dropped.size() <= Change.SHORT;
    }
    int first = change.dropped.get(0);
    // "Five ... dollars" for five million cuts a number, and "5 ... a day" its unit.
    boolean cutsNumber =
        !texts.startsClause(first)
            && texts.isNumber(first - 1)
            && (change.isShort() || texts.isNumber(first));
    boolean dropsBound =
        change.isShort()
            && texts.isNumber(change.sourceRange.end())
            && change.droppedKeys().stream().anyMatch(WordList.BOUNDS::has);
    return cutsNumber || dropsBound || (dropsNumber && (change.isShort() || !change.isMarked()));
  }
}
