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
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges how a quote differs from the words that it was lined up with. A difference alters it
 * unless an {@link Allowance} covers that.
 */
final class Verdict {
  private static final Pattern OPENING_MARK = Pattern.compile("(?:^|\\s)['\"‘“]");

  /** Three ways to write feet, and three to write inches. */
  private static final String PRIMES = "'′’\"″”";

  private final Page page;
  private final Tokens source;
  private final TypedQuote quote;
  private final Tokens typed;
  private final Forms forms;
  private final Omissions omissions;
  private final List<Difference> differences = new ArrayList<>();
  private Fidelity fidelity = Fidelity.VERBATIM;

  Verdict(Page page, Tokens source, TypedQuote quote) {
    this.page = page;
    this.source = source;
    this.quote = quote;
    typed = quote.tokens();
    forms = new Forms(quote.text(), page.language());
    omissions = new Omissions(page, source);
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

  /** Judges a step whose words fold alike, by their very characters. */
  void addSame(WordAligner.Step step) {
    int first = step.source().start();
    if (source.is(first, Tokens.WITHDRAWN)) {
      // One difference stands for a whole run of such words.
      if (step.typed().start() == 0 || !source.is(first - 1, Tokens.WITHDRAWN)) {
        note(step, Difference.Kind.WORD, true);
      }
    } else if (hasOtherSign(step) || !isWrittenAlike(step)) {
      note(
          step,
          Lexicon.isNumber(source.key(first)) ? Difference.Kind.NUMBER : Difference.Kind.WORD,
          true);
    }
  }

  /** Judges a step whose words differ. */
  void add(WordAligner.Step step) {
    List<Integer> added = required(typed, step.typed(), false);
    // Furniture may be left out whole, never in part; nor may one mark be put for another.
    boolean isCut =
        Stream.of(step.source().start(), step.source().end())
            .anyMatch(
                edge -> source.is(edge, Tokens.GOES_ON) && !source.is(edge, Tokens.WITHDRAWN));
    boolean isSwapped =
        added.isEmpty()
            && step.typed().length() == 1
            && step.source().length() == 1
            && Lexicon.isNumber(typed.key(step.typed().start()))
            && !typed.is(step.typed().start(), Tokens.STARTS_LINE);
    List<Integer> dropped = required(source, step.source(), isCut || isSwapped);
    Optional<Allowance> allowance =
        added.isEmpty()
            ? omissions.allowing(step.source(), dropped, isMarked(step))
            : allowing(step, added, dropped);
    if (allowance.isEmpty()) {
      note(
          step,
          added.isEmpty() ? omissions.kindOf(step.source(), dropped) : kindOf(added, dropped),
          true);
    } else if (allowance.get().reported != null) {
      note(step, allowance.get().reported, false);
    }
  }

  /** Whether the quote has an ellipsis in or beside a step. */
  boolean isMarked(WordAligner.Step step) {
    return IntStream.rangeClosed(step.typed().start(), step.typed().end())
        .anyMatch(i -> typed.is(i, Tokens.AFTER_ELLIPSIS));
  }

  /**
   * Judges whether the passage has one speaker, and cuts no word or number; and returns it whole.
   */
  TokenRange whole(TokenRange passage) {
    IntStream.range(passage.start() + 1, passage.end())
        .filter(i -> source.is(i, Tokens.NEW_SPEAKER))
        .forEach(
            i ->
                note(
                    new WordAligner.Step(new TokenRange(0, 0), new TokenRange(i, i), false),
                    Difference.Kind.OMISSION,
                    true));
    int from = passage.start();
    int to = passage.end();
    while (from > 0
        && passage.start() - from < Omissions.SHORT_OMISSION
        && (isBound(from) || followsUnspacedNegation(from))) {
      from--;
    }
    while (to < source.size()
        && to - passage.end() < Omissions.SHORT_OMISSION
        && !source.is(to, Tokens.OPTIONAL)
        && isBound(to)) {
      to++;
    }
    for (TokenRange cut :
        List.of(new TokenRange(from, passage.start()), new TokenRange(passage.end(), to))) {
      if (!cut.isEmpty()) {
        note(
            new WordAligner.Step(new TokenRange(0, 0), cut, false),
            Lexicon.isNumber(source.key(cut.start()))
                ? Difference.Kind.NUMBER
                : Difference.Kind.WORD,
            true);
      }
    }
    return new TokenRange(from, to);
  }

  /** Whether a token is one word or one number with the token before it. */
  private boolean isBound(int index) {
    String before = source.key(index - 1);
    if (source.is(index, Tokens.ATTACHED)
        || omissions.startsClause(index)
        || source.is(index - 1, Tokens.OPTIONAL)) {
      return source.is(index, Tokens.ATTACHED);
    }
    return (Lexicon.isNumber(before) && Lexicon.isMagnitude(source.key(index)))
        || (Folding.isUnspaced(before.charAt(0))
            && omissions.startsWithNegation(new TokenRange(index, source.size())));
  }

  /** Without spaces, a negation is one word with what it denies. */
  private boolean followsUnspacedNegation(int index) {
    String before = source.key(index - 1);
    return Folding.isUnspaced(before.charAt(0))
        && Lexicon.isNegation(before)
        && !omissions.startsClause(index)
        && !source.is(index - 1, Tokens.OPTIONAL);
  }

  /** What allows words to stand for others, or for none. */
  private Optional<Allowance> allowing(
      WordAligner.Step step, List<Integer> added, List<Integer> dropped) {
    String own = keys(typed, added, quote.text());
    String theirs = keys(source, dropped, page.text());
    if (!dropped.isEmpty()
        && added.stream().allMatch(i -> Character.isDigit(typed.key(i).charAt(0)))) {
      return Optional.of(Allowance.TYPOGRAPHY)
          .filter(
              unused ->
                  !(own + theirs).contains("^")
                      && forms.isSameNumber(typedText(step), sourceText(step)));
    } else if (Spelling.isContraction(own, theirs)) {
      return Optional.of(Allowance.RESPELLING);
    }
    Difference.Kind kind = kindOf(added, dropped);
    String written =
        dropped.stream()
            .map(i -> page.readingText(source.span(i, i + 1)))
            .collect(Collectors.joining());
    // The same letters in other pieces, as over a page turn. Digits never join.
    Optional<Allowance> alike =
        kind == Difference.Kind.NEGATION
                || (kind == Difference.Kind.NUMBER && added.size() != dropped.size())
                || !(own + theirs).matches("[\\p{L}\\p{M} ']++")
            ? Optional.empty()
            : forms.allowing(typedText(step), written, false);
    if (alike.isPresent() || kind == Difference.Kind.NEGATION || kind == Difference.Kind.NUMBER) {
      return alike;
    } else if (added.stream().allMatch(i -> typed.is(i, Tokens.BRACKETED))) {
      return Optional.of(Allowance.BRACKETS)
          .filter(
              unused ->
                  dropped.stream().noneMatch(omissions::isName)
                      && !omissions.isDistant(step.source()));
    } else if (added.size() != 1 || dropped.size() != 1) {
      return Optional.empty();
    }
    boolean isEnglish = page.language().isEmpty() || page.language().startsWith("en");
    // A word that the page has elsewhere is a real one, and no slip.
    boolean isSlip =
        !omissions.isName(dropped.get(0))
            && source.idOf(own) < 0
            && Spelling.isSlip(own, theirs, page.language());
    return Optional.of(Allowance.RESPELLING)
        .filter(unused -> isSlip || (isEnglish && Spelling.isRegional(own, theirs)));
  }

  private Difference.Kind kindOf(List<Integer> added, List<Integer> dropped) {
    List<String> own = added.stream().map(typed::key).toList();
    if (own.stream().filter(Lexicon::isNegation).count() != omissions.negations(dropped)
        || (own.size() == 1
            && dropped.size() == 1
            && Lexicon.areOpposites(own.get(0), source.key(dropped.get(0))))) {
      return Difference.Kind.NEGATION;
    } else if (own.stream().anyMatch(Lexicon::isNumber)
        || (dropped.size() <= Omissions.SHORT_OMISSION
            && dropped.stream().map(source::key).anyMatch(Lexicon::isNumber))) {
      return Difference.Kind.NUMBER;
    }
    return dropped.isEmpty() || added.stream().allMatch(i -> typed.is(i, Tokens.BRACKETED))
        ? Difference.Kind.INSERTION
        : Difference.Kind.WORD;
  }

  private boolean isWrittenAlike(WordAligner.Step step) {
    Span own = typed.span(step.typed().start(), step.typed().end());
    Span theirs = source.span(step.source().start(), step.source().end());
    if (own.length() == theirs.length()
        && quote.text().regionMatches(own.start(), page.text(), theirs.start(), own.length())) {
      return true;
    }
    String one = typedText(step);
    String other = sourceText(step);
    int first = step.source().start();
    if (one.indexOf(',') > 0 != other.indexOf(',') > 0
        && Character.isDigit(source.key(first).charAt(0))) {
      return forms.isSameNumber(one, other);
    }
    // Words that only share a name, as α and alpha do, have no characters to compare.
    UnaryOperator<String> letters =
        word -> Folding.fold(word).replace('ı', 'i').replaceAll("[^\\p{L}]", "");
    return letters.apply(one).isEmpty()
        || !letters.apply(one).equals(letters.apply(other))
        || forms
            .allowing(one, other, first > 0 && Lexicon.isNumber(source.key(first - 1)))
            .isPresent();
  }

  /** A question that became a statement or the reverse, or feet that became inches. */
  private boolean hasOtherSign(WordAligner.Step step) {
    char own = charAt(quote.text(), typed.span(step.typed().start(), step.typed().end()).end());
    char theirs =
        charAt(page.text(), source.span(step.source().start(), step.source().end()).end());
    if (own == theirs) {
      return false;
    } else if (PRIMES.indexOf(own) >= 0 && PRIMES.indexOf(theirs) >= 0) {
      // A mark that opens earlier makes this one a closing quotation mark.
      return PRIMES.indexOf(own) / 3 != PRIMES.indexOf(theirs) / 3
          && Character.isDigit(source.key(step.source().start()).charAt(0))
          && !OPENING_MARK.matcher(quote.text()).find();
    }
    boolean isEllipsis =
        quote.text().startsWith("..", typed.span(step.typed().start(), step.typed().end()).end());
    return !isEllipsis
        && (("?？".indexOf(own) >= 0 && ".。".indexOf(theirs) >= 0)
            || ("?？".indexOf(theirs) >= 0 && ".。".indexOf(own) >= 0));
  }

  private String typedText(WordAligner.Step step) {
    return quote.text(step.typed().start(), step.typed().end());
  }

  private String sourceText(WordAligner.Step step) {
    return step.source().isEmpty()
        ? ""
        : Spaces.collapse(
            page.readingText(source.span(step.source().start(), step.source().end())));
  }

  private void note(WordAligner.Step step, Difference.Kind kind, boolean alters) {
    differences.add(
        new Difference(
            kind,
            typedText(step),
            sourceText(step),
            source.span(step.source().start(), step.source().end())));
    fidelity = alters || fidelity == Fidelity.ALTERED ? Fidelity.ALTERED : Fidelity.ABRIDGED;
  }

  private static char charAt(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }

  /** With spaces between them, and the apostrophe before any that has one. */
  private static String keys(Tokens tokens, List<Integer> indexes, String text) {
    return indexes.stream()
        .map(
            i ->
                (tokens.key(i).length() <= 2
                            && "'’".indexOf(charAt(text, tokens.span(i, i + 1).start() - 1)) >= 0
                        ? "'"
                        : "")
                    + tokens.key(i))
        .collect(Collectors.joining(" "));
  }

  private static List<Integer> required(Tokens tokens, TokenRange range, boolean withFurniture) {
    return IntStream.range(range.start(), range.end())
        .filter(i -> !tokens.is(i, withFurniture ? Tokens.WITHDRAWN : Tokens.OPTIONAL))
        .boxed()
        .toList();
  }
}
