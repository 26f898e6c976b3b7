package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words in square brackets say what a pronoun means, fit the grammar, or bring in what the source
 * says nearby.
 */
final class Brackets implements Allowance {
  /** How many of the source's words on each side count as near. */
  private static final int NEAR = 150;

  /** Two words that start with so many of the same letters are taken for forms of one. */
  private static final int STEM = 3;

  /** In a language with no list of small words, these are taken for them. */
  private static final int SMALL = 4;

  @Override
  public boolean covers(Change change) {
    if (!change.isBracketed()
        || change.dropped.stream().anyMatch(change.texts::isName)
        || change.isDistant()) {
      return false;
    }
    List<String> fresh =
        change.addedKeys().stream()
            .filter(key -> !isSmall(change, key) && !hasStemOf(key, change.droppedKeys()))
            .toList();
    List<String> lost =
        change.droppedKeys().stream()
            .filter(key -> !isSmall(change, key) && !hasStemOf(key, change.addedKeys()))
            .toList();
    if (Stream.concat(fresh.stream(), lost.stream())
            .anyMatch(key -> WordList.QUALIFIERS.has(key) || WordList.REVERSERS.has(key))
        && !change.isMarked()) {
      return false;
    }
    if (change.dropped.isEmpty()) {
      // A comment on how a thing was done is the quoter's own claim.
      return fresh.stream().noneMatch(key -> key.endsWith("ly") && !isNear(change, key));
    }
    return lost.isEmpty()
        || change.isMarked()
        || hasName(change)
        || (!fresh.isEmpty() && fresh.stream().allMatch(key -> isNear(change, key)));
  }

  private static boolean isSmall(Change change, String key) {
    return change.texts.isEnglish() ? WordList.PLACEHOLDERS.has(key) : key.length() <= SMALL;
  }

  private static boolean hasStemOf(String word, List<String> others) {
    return others.stream()
        .anyMatch(
            other ->
                word.regionMatches(
                    0, other, 0, Math.max(STEM, Math.min(word.length(), other.length()) - 2)));
  }

  private static boolean hasName(Change change) {
    return change.added.stream().anyMatch(i -> change.texts.typed().is(i, Tokens.CAPITALISED));
  }

  private static boolean isNear(Change change, String key) {
    Tokens source = change.texts.source();
    int id = source.idOf(key);
    int at = change.sourceRange.start();
    return IntStream.range(Math.max(0, at - NEAR), Math.min(source.size(), at + NEAR))
        .anyMatch(i -> source.id(i) == id);
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.INSERTION);
  }
}
