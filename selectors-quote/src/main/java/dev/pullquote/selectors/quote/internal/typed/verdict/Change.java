package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.selectors.quote.internal.typed.locating.WordAligner;
import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One place where a quote's tokens are not its source's, with what can be known of it. */
final class Change {
  /** Leaving out more words than this, or more blocks, joins distant passages. */
  private static final int DISTANT_WORDS = 250;

  private static final int DISTANT_BLOCKS = 8;

  /**
   * An omission this short is looked at word by word; of a longer one, only what governs the words
   * that stay.
   */
  static final int SHORT = 3;

  /** How far into an omission a negation still governs the words after it. */
  private static final int REACH = 6;

  final Texts texts;

  /** Whether the two sides have the same keys, perhaps in other pieces. */
  final boolean foldsAlike;

  final TokenRange typedRange;
  final TokenRange sourceRange;

  /** The indexes of the quote's tokens and the source's, without furniture. */
  final List<Integer> added;

  final List<Integer> dropped;

  Change(Texts texts, WordAligner.Step step) {
    this.texts = texts;
    foldsAlike = step.same();
    typedRange = step.typed();
    sourceRange = step.source();
    int passedOver = step.same() ? 0 : Tokens.OPTIONAL;
    added = without(texts.typed(), typedRange, passedOver);
    // Furniture may be left out whole, never in part; nor may one mark be put for another.
    boolean isCut = isInsideFurniture(sourceRange.start()) || isInsideFurniture(sourceRange.end());
    dropped =
        without(texts.source(), sourceRange, isCut || isSwapped() ? Tokens.WITHDRAWN : passedOver);
  }

  private static List<Integer> without(Tokens tokens, TokenRange range, int flags) {
    return IntStream.range(range.start(), range.end())
        .filter(i -> !tokens.is(i, flags))
        .boxed()
        .toList();
  }

  private boolean isInsideFurniture(int edge) {
    return texts.source().is(edge, Tokens.GOES_ON) && !texts.source().is(edge, Tokens.WITHDRAWN);
  }

  private boolean isSwapped() {
    return added.isEmpty()
        && typedRange.length() == 1
        && sourceRange.length() == 1
        && (Lexicon.isNumber(texts.typed().key(typedRange.start()))
            || texts.typed().key(typedRange.start()).length() == 1)
        && !texts.typed().is(typedRange.start(), Tokens.STARTS_LINE);
  }

  /** Whether words are left out, and none put in. */
  boolean isOmission() {
    return added.isEmpty() && !dropped.isEmpty();
  }

  boolean isWordForWord() {
    return added.size() == 1 && dropped.size() == 1;
  }

  /** Whether the quote has an ellipsis in it or beside it. */
  boolean isMarked() {
    return IntStream.rangeClosed(typedRange.start(), typedRange.end())
        .anyMatch(i -> texts.typed().is(i, Tokens.AFTER_ELLIPSIS));
  }

  boolean isBracketed() {
    return !added.isEmpty() && added.stream().allMatch(i -> texts.typed().is(i, Tokens.BRACKETED));
  }

  /** Whether punctuation sets the source's words off on both sides, as it does a reference. */
  boolean isSetOff() {
    return texts.startsClause(sourceRange.start()) && texts.startsClause(sourceRange.end());
  }

  /** Whether a few words are taken out of the middle of a clause. */
  boolean isShort() {
    return dropped.size() <= SHORT && !isSetOff();
  }

  boolean isDistant() {
    Tokens source = texts.source();
    long paragraphs =
        IntStream.range(sourceRange.start(), sourceRange.end())
            .filter(i -> source.is(i, Tokens.STARTS_BLOCK) && source.is(i, Tokens.STARTS_SENTENCE))
            .count();
    return sourceRange.length() > DISTANT_WORDS || paragraphs > DISTANT_BLOCKS;
  }

  List<String> addedKeys() {
    return added.stream().map(texts.typed()::key).toList();
  }

  List<String> droppedKeys() {
    return dropped.stream().map(texts.source()::key).toList();
  }

  /**
   * The keys of the dropped words that share a clause with the words that stay, and are near them.
   */
  List<String> governingKeys() {
    if (dropped.size() <= SHORT) {
      return droppedKeys();
    }
    List<Integer> governing = new ArrayList<>();
    // Leaving out all of "not this, but" keeps the sense.
    boolean isAnswered = droppedKeys().contains("but");
    for (int i = 0; i < 2 && !isAnswered && !texts.startsClause(dropped.get(i)); i++) {
      governing.add(dropped.get(i));
    }
    int furthest = Math.max(2, dropped.size() - REACH);
    for (int i = dropped.size() - 1;
        i >= furthest && !texts.startsClause(dropped.get(i) + 1);
        i--) {
      governing.add(dropped.get(i));
    }
    return governing.stream().map(texts.source()::key).toList();
  }

  String typedText() {
    return texts.typedText(typedRange);
  }

  String sourceText() {
    return texts.sourceText(sourceRange);
  }

  /** The dropped words as they are written, with nothing between them. */
  String droppedLetters() {
    return dropped.stream()
        .map(i -> texts.sourceText(new TokenRange(i, i + 1)))
        .collect(Collectors.joining());
  }
}
