package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Page;
import dev.pullquote.text.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the words that a quote leaves out are, and what goes with them. */
final class Omissions {
  /** Leaving out more words than this, or more blocks, joins distant passages. */
  private static final int DISTANT_WORDS = 250;

  private static final int DISTANT_BLOCKS = 8;

  /**
   * An omission this short is looked at word by word. In a longer one, only what governs the words
   * that stay.
   */
  static final int SHORT_OMISSION = 3;

  /** How far into an omission a negation still governs the words after it. */
  private static final int NEGATION_REACH = 6;

  /** A running head has no more words. */
  private static final int LONGEST_FURNITURE = 25;

  private static final Pattern PAGE_NUMBER = Pattern.compile("page \\d+(?:(?: of)? \\d+)?");

  /** A speaker's name has no more words, and is looked for no further back. */
  private static final int LONGEST_NAME = 4;

  private static final int LONGEST_TURN = 2000;

  private final Page page;
  private final Tokens source;

  Omissions(Page page, Tokens source) {
    this.page = page;
    this.source = source;
  }

  /**
   * What allows words to be left out, if anything does.
   *
   * @param dropped those of the range that are no furniture
   */
  Optional<Allowance> allowing(TokenRange range, List<Integer> dropped, boolean isMarked) {
    if (dropped.isEmpty() || isRunningHead(range) || isPageNumber(dropped)) {
      return Optional.of(Allowance.FURNITURE);
    } else if (isDistant(range) || changesSpeaker(range)) {
      return Optional.empty();
    } else if (isWhole(range, dropped)) {
      return Optional.of(Allowance.WHOLE_OMISSION);
    }
    boolean bearsOnSense =
        dropped.size() <= SHORT_OMISSION
            && !isSetOff(range)
            && dropped.stream().anyMatch(i -> isName(i) || Lexicon.isQualifier(source.key(i)));
    return Optional.of(Allowance.MARKED_OMISSION)
        .filter(
            unused ->
                isMarked && !bearsOnSense && kindOf(range, dropped) == Difference.Kind.OMISSION);
  }

  /** Whether leaving words out hides a negation, cuts a number, or does neither. */
  Difference.Kind kindOf(TokenRange range, List<Integer> dropped) {
    int first = dropped.get(0);
    boolean isShort = dropped.size() <= SHORT_OMISSION && !isSetOff(range);
    // "Five ... dollars" for five million cuts a number, and "5 ... a day" its unit.
    boolean cutsNumber =
        !startsClause(first) && isNumber(first - 1) && (isShort || isNumber(first));
    boolean dropsBound =
        isShort
            && isNumber(range.end())
            && dropped.stream().map(source::key).anyMatch(Lexicon::isBound);
    if (negations(dropped) > 0 || (!startsClause(first) && startsWithNegation(range))) {
      return Difference.Kind.NEGATION;
    }
    return cutsNumber || dropsBound || (isShort && dropped.stream().anyMatch(this::isNumber))
        ? Difference.Kind.NUMBER
        : Difference.Kind.OMISSION;
  }

  /** Those among some words that govern the words that stay. */
  long negations(List<Integer> dropped) {
    return governing(dropped).stream().map(source::key).filter(Lexicon::isNegation).count();
  }

  /** In a script without spaces, where a verb's ending may be one. */
  boolean startsWithNegation(TokenRange range) {
    return Folding.isUnspaced(source.key(range.start()).charAt(0))
        && Lexicon.negationIn(
                page.readingText(
                    source.span(
                        range.start(), Math.min(range.end(), range.start() + LONGEST_NAME))))
            == 0;
  }

  /**
   * Whole sentences or blocks, or all of a parenthesis. A word or two alone may be a speaker's
   * name.
   */
  private boolean isWhole(TokenRange range, List<Integer> dropped) {
    int first = dropped.get(0);
    int edge = Tokens.STARTS_SENTENCE | Tokens.STARTS_BLOCK;
    return (source.is(first, edge) && source.is(range.end(), edge) && dropped.size() > 2)
        || (source.is(first, Tokens.AFTER_OPENING)
            && source.is(range.end(), Tokens.AFTER_CLOSING)
            && dropped.stream().filter(i -> i > first && source.is(i, Tokens.AFTER_OPENING)).count()
                == 0
            && !(dropped.size() == 1 && Lexicon.isNegation(source.key(first))));
  }

  /**
   * Whether the last name that opens a line in the range is another than the last one before it.
   */
  private boolean changesSpeaker(TokenRange range) {
    Optional<String> next = speakerBefore(range.end(), range.start());
    return next.isPresent()
        && speakerBefore(range.start(), Math.max(0, range.start() - LONGEST_TURN))
            .filter(name -> !name.equals(next.get()))
            .isPresent();
  }

  private Optional<String> speakerBefore(int end, int limit) {
    for (int at = end - 1; at >= limit; at--) {
      boolean mayBeName =
          source.is(at, Tokens.STARTS_LINE)
              && !source.is(at, Tokens.OPTIONAL)
              && (source.is(at, Tokens.CAPITALISED) || source.key(at).charAt(0) >= 0x590);
      for (int after = at + 1; mayBeName && after <= at + LONGEST_NAME; after++) {
        if (source.is(after, Tokens.AFTER_COLON)) {
          return Optional.of(
              IntStream.range(at, after)
                  .filter(i -> !source.is(i, Tokens.OPTIONAL))
                  .mapToObj(source::key)
                  .collect(Collectors.joining(" ")));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isNumber(int index) {
    return index >= 0
        && index < source.size()
        && (Lexicon.isNumber(source.key(index)) || Lexicon.isMagnitude(source.key(index)));
  }

  /** The omitted words that share a clause with the words that stay, and are near them. */
  private List<Integer> governing(List<Integer> dropped) {
    if (dropped.size() <= SHORT_OMISSION) {
      return dropped;
    }
    List<Integer> governing = new ArrayList<>();
    // Leaving out all of "not this, but" keeps the sense.
    boolean isAnswered = dropped.stream().map(source::key).anyMatch("but"::equals);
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

  boolean startsClause(int index) {
    return source.is(index, Tokens.STARTS_CLAUSE | Tokens.STARTS_BLOCK);
  }

  /** Whether punctuation sets the words off on both sides, as it does a reference or a sentence. */
  private boolean isSetOff(TokenRange words) {
    return startsClause(words.start()) && startsClause(words.end());
  }

  /** Whole short blocks in the middle of a sentence, as a running head is. */
  private boolean isRunningHead(TokenRange words) {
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

  boolean isDistant(TokenRange words) {
    return words.length() > DISTANT_WORDS
        || IntStream.range(words.start(), words.end())
                .filter(
                    i -> source.is(i, Tokens.STARTS_BLOCK) && source.is(i, Tokens.STARTS_SENTENCE))
                .count()
            > DISTANT_BLOCKS;
  }

  boolean isName(int index) {
    return source.is(index, Tokens.CAPITALISED)
        && !source.is(index, Tokens.STARTS_SENTENCE | Tokens.STARTS_BLOCK)
        && !source.key(index).equals("i")
        // German capitalises every noun.
        && !page.language().startsWith("de");
  }
}
