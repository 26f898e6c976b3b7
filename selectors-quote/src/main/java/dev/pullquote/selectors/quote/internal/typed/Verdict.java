package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Judges how a quote differs from the words that it was lined up with. Where it cannot tell, the
 * quote is altered.
 */
final class Verdict {
  /** Leaving out more words than this, or more blocks, joins distant passages. */
  private static final int DISTANT_WORDS = 250;

  private static final int DISTANT_BLOCKS = 8;

  /**
   * An omission this short is looked at word by word. In a longer one, only what governs the words
   * that stay.
   */
  private static final int SHORT_OMISSION = 3;

  /** How far into an omission a negation still governs the words after it. */
  private static final int NEGATION_REACH = 6;

  /** A running head has no more words. */
  private static final int LONGEST_FURNITURE = 25;

  private static final Pattern PAGE_NUMBER = Pattern.compile("page \\d+(?:(?: of)? \\d+)?");

  private final Page page;
  private final Tokens source;
  private final TypedQuote quote;
  private final Tokens typed;
  private final List<Difference> differences = new ArrayList<>();
  private Fidelity fidelity = Fidelity.VERBATIM;

  Verdict(Page page, Tokens source, TypedQuote quote) {
    this.page = page;
    this.source = source;
    this.quote = quote;
    typed = quote.tokens();
  }

  Fidelity fidelity() {
    return fidelity;
  }

  int differenceCount() {
    return differences.size();
  }

  List<Difference> differences() {
    return differences.stream()
        .sorted(Comparator.comparingInt(difference -> difference.span().start()))
        .toList();
  }

  /** Judges a step that is not the same on both sides. */
  void add(WordAligner.Step step) {
    List<Integer> added = required(typed, step.typed());
    List<Integer> dropped = required(source, step.source());
    boolean bracketed = added.stream().allMatch(i -> typed.is(i, Tokens.BRACKETED));
    if (added.isEmpty()) {
      if (!dropped.isEmpty() && !isFurniture(step.source()) && !isPageNumber(dropped)) {
        omission(step, dropped);
      }
    } else if (added.size() == 1
        && dropped.size() == 2
        && dropped.get(1) - dropped.get(0) > 1
        && typed
            .key(added.get(0))
            .equals(source.key(dropped.get(0)) + source.key(dropped.get(1)))) {
      return; // one word, broken over a page turn
    } else if (count(typed, added, Lexicon::isNegation)
        != count(source, governing(dropped), Lexicon::isNegation)) {
      note(step, Difference.Kind.NEGATION, true);
    } else if (count(typed, added, Lexicon::isNumber) > 0
        || (dropped.size() <= SHORT_OMISSION && count(source, dropped, Lexicon::isNumber) > 0)) {
      note(step, Difference.Kind.NUMBER, true);
    } else if (bracketed || dropped.isEmpty()) {
      boolean harmless =
          bracketed
              ? !dropped.stream().anyMatch(this::isName) && !isDistant(step.source())
              : count(typed, added, Lexicon::isArticle) == added.size();
      note(step, Difference.Kind.INSERTION, !harmless);
    } else if (added.size() == 1 && dropped.size() == 1) {
      word(step, typed.key(added.get(0)), dropped.get(0));
    } else {
      note(step, Difference.Kind.WORD, true);
    }
  }

  /** Judges whether the passage starts or ends inside a word or a number, and returns it whole. */
  Span whole(Span passage) {
    int from = passage.start();
    int to = passage.end();
    while (source.is(from, Tokens.ATTACHED)
        && from > 0
        && passage.start() - from < SHORT_OMISSION) {
      from--;
    }
    while (source.is(to, Tokens.ATTACHED)
        && !source.is(to, Tokens.OPTIONAL)
        && to - passage.end() < SHORT_OMISSION) {
      to++;
    }
    for (Span cut : List.of(new Span(from, passage.start()), new Span(passage.end(), to))) {
      if (!cut.isEmpty()) {
        note(
            new WordAligner.Step(new Span(0, 0), cut, false),
            Lexicon.isNumber(source.key(cut.start()))
                ? Difference.Kind.NUMBER
                : Difference.Kind.WORD,
            true);
      }
    }
    return new Span(from, to);
  }

  private void word(WordAligner.Step step, String key, int index) {
    String own = source.key(index);
    boolean cut =
        (step.typed().start() == 0 && own.endsWith(key))
            || (step.typed().end() == typed.size() && own.startsWith(key));
    // A word that the page has elsewhere is a real one, and no slip.
    boolean slip = !cut && !isName(index) && source.idOf(key) < 0 && Spelling.isSlip(key, own);
    note(
        step,
        Lexicon.areOpposites(key, own)
            ? Difference.Kind.NEGATION
            : slip ? Difference.Kind.SPELLING : Difference.Kind.WORD,
        !slip);
  }

  private void omission(WordAligner.Step step, List<Integer> dropped) {
    int at = step.typed().start();
    boolean marked =
        IntStream.rangeClosed(at, step.typed().end())
            .anyMatch(i -> typed.is(i, Tokens.AFTER_ELLIPSIS));
    boolean isShort = dropped.size() <= SHORT_OMISSION && !isParenthesis(step.source());
    int first = dropped.get(0);
    // "Five ... dollars" for five million cuts a number, and "5 ... a day" its unit.
    boolean cutsNumber =
        !source.is(first, Tokens.STARTS_CLAUSE)
            && first > 0
            && Lexicon.isNumber(source.key(first - 1))
            && (isShort || Lexicon.isNumber(source.key(first)));
    int after = step.source().end();
    boolean dropsBound =
        isShort
            && after < source.size()
            && Lexicon.isNumber(source.key(after))
            && count(source, dropped, Lexicon::isBound) > 0;
    if (count(source, governing(dropped), Lexicon::isNegation) > 0) {
      note(step, Difference.Kind.NEGATION, true);
    } else if (cutsNumber
        || dropsBound
        || (isShort && count(source, dropped, Lexicon::isNumber) > 0)) {
      note(step, Difference.Kind.NUMBER, true);
    } else {
      boolean bearsOnSense =
          isShort
              && (dropped.stream().anyMatch(this::isName)
                  || count(source, dropped, Lexicon::isQualifier) > 0
                  || (!marked && Folding.isUnspaced(source.key(first).charAt(0))));
      // A word or two after an unmarked gap may as well have been put in the place of others.
      boolean loneEnd =
          !marked && dropped.size() > SHORT_OMISSION && Math.min(at, typed.size() - at) <= 2;
      note(step, Difference.Kind.OMISSION, bearsOnSense || loneEnd || isDistant(step.source()));
    }
  }

  /** The omitted words that share a clause with the words that stay, and are near them. */
  private List<Integer> governing(List<Integer> dropped) {
    if (dropped.size() <= SHORT_OMISSION) {
      return dropped;
    }
    List<Integer> governing = new ArrayList<>();
    // Leaving out all of "not this, but" keeps the sense.
    boolean isAnswered = count(source, dropped, "but"::equals) > 0;
    for (int i = 0; i < 2 && !isAnswered && !startsClause(dropped.get(i)); i++) {
      governing.add(dropped.get(i));
    }
    for (int i = dropped.size() - 1;
        i >= Math.max(2, dropped.size() - NEGATION_REACH) && !startsClause(dropped.get(i) + 1);
        i--) {
      governing.add(dropped.get(i));
    }
    return governing;
  }

  private boolean startsClause(int index) {
    return source.is(index, Tokens.STARTS_CLAUSE | Tokens.STARTS_BLOCK);
  }

  /** Whether punctuation sets the words off on both sides, as it does a reference or a sentence. */
  private boolean isParenthesis(Span words) {
    return startsClause(words.start()) && startsClause(words.end());
  }

  /** Whole short blocks in the middle of a sentence, as a running head is. */
  private boolean isFurniture(Span words) {
    return source.is(words.start(), Tokens.STARTS_BLOCK)
        && source.is(words.end(), Tokens.STARTS_BLOCK)
        && !source.is(words.start(), Tokens.STARTS_SENTENCE)
        && !source.is(words.end(), Tokens.CAPITALISED)
        && (source.is(words.start(), Tokens.CAPITALISED)
            || Lexicon.isNumber(source.key(words.start())))
        && words.length() <= LONGEST_FURNITURE;
  }

  /**
   * "Page 3" set off from the text, as converters write it, perhaps with the total or the printed
   * number.
   */
  private boolean isPageNumber(List<Integer> words) {
    return words.size() <= 4
        && startsClause(words.get(0))
        && (startsClause(words.get(0) + 2) || startsClause(words.get(0) + words.size()))
        && PAGE_NUMBER
            .matcher(words.stream().map(source::key).collect(Collectors.joining(" ")))
            .matches();
  }

  private boolean isDistant(Span words) {
    return words.length() > DISTANT_WORDS
        || IntStream.range(words.start(), words.end())
                .filter(
                    i -> source.is(i, Tokens.STARTS_BLOCK) && source.is(i, Tokens.STARTS_SENTENCE))
                .count()
            > DISTANT_BLOCKS;
  }

  private boolean isName(int index) {
    return source.is(index, Tokens.CAPITALISED)
        && !source.is(index, Tokens.STARTS_SENTENCE | Tokens.STARTS_BLOCK)
        && !source.key(index).equals("i");
  }

  private void note(WordAligner.Step step, Difference.Kind kind, boolean alters) {
    Span span = source.span(step.source().start(), step.source().end());
    differences.add(
        new Difference(
            kind,
            quote.text(step.typed().start(), step.typed().end()),
            span.isEmpty() ? "" : Spaces.collapse(page.readingText(span)),
            span));
    fidelity = alters || fidelity == Fidelity.ALTERED ? Fidelity.ALTERED : Fidelity.ABRIDGED;
  }

  private static List<Integer> required(Tokens tokens, Span range) {
    return IntStream.range(range.start(), range.end())
        .filter(i -> !tokens.is(i, Tokens.OPTIONAL))
        .boxed()
        .toList();
  }

  private static long count(Tokens tokens, List<Integer> indexes, Predicate<String> test) {
    return indexes.stream().map(tokens::key).filter(test).count();
  }
}
