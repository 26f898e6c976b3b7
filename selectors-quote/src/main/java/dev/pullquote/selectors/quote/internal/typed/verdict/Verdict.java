package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.typed.locating.WordAligner;
import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.TypedQuote;
import dev.pullquote.text.Folding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Judges how a quote differs from the words that it was lined up with, a step at a time and in
 * order. A difference alters it unless an {@link Allowance} covers that. For one thread.
 */
public final class Verdict {
  /** The first that covers a change decides. A change that none covers alters the quote. */
  static final List<Allowance> ALLOWANCES =
      List.of(
          new Furniture(),
          new RunningHead(),
          new PageNumber(),
          new NumberFormat(),
          new Contraction(),
          new Typography(),
          new Accents(),
          new NumberInWords(),
          new Filler(),
          new SpeechTag(),
          new Reference(),
          new WholeOmission(),
          new MarkedOmission(),
          new Brackets(),
          new RegionalSpelling(),
          new Slip());

  private static final TokenRange NOTHING = new TokenRange(0, 0);

  private final Texts texts;
  private final Tokens source;
  private final Punctuation punctuation;
  private final List<Difference> differences = new ArrayList<>();
  private Fidelity fidelity = Fidelity.VERBATIM;
  private boolean followsSameWord;

  public Verdict(Page page, Tokens source, TypedQuote quote) {
    this.source = source;
    texts = new Texts(page, source, quote, new Accents.Dropped(quote.text()));
    punctuation = new Punctuation(texts);
  }

  public Fidelity fidelity() {
    return fidelity;
  }

  public int differenceCount() {
    return differences.size();
  }

  public List<Difference> differences() {
    return differences.stream()
        .sorted(Comparator.comparingInt(difference -> difference.span().start()))
        .toList();
  }

  public void add(WordAligner.Step step) {
    if (step.same()) {
      addSame(step);
    } else {
      judge(new Change(texts, step));
    }
    followsSameWord = step.same();
  }

  /** Whether the quote has an ellipsis in or beside a step. */
  public boolean isMarked(WordAligner.Step step) {
    return new Change(texts, step).isMarked();
  }

  /**
   * Ends the verdict: the passage must have one speaker, and cut no word or number. Returns it
   * whole.
   */
  public TokenRange whole(TokenRange passage) {
    for (int i = passage.start() + 1; i < passage.end(); i++) {
      if (source.is(i, Tokens.NEW_SPEAKER)) {
        alter(NOTHING, new TokenRange(i, i), Difference.Kind.OMISSION);
      }
    }
    for (int index : punctuation.changedBreaks()) {
      alter(NOTHING, new TokenRange(index - 1, index + 1), Difference.Kind.WORD);
    }
    TokenRange whole = Cuts.whole(texts, passage);
    for (TokenRange cut :
        List.of(
            new TokenRange(whole.start(), passage.start()),
            new TokenRange(passage.end(), whole.end()))) {
      if (!cut.isEmpty()) {
        alter(NOTHING, cut, kindOfWord(cut.start()));
      }
    }
    return whole;
  }

  /**
   * Words that fold alike may still differ in their very characters, or in the signs around them.
   */
  private void addSame(WordAligner.Step step) {
    int typed = step.typed().start();
    int first = step.source().start();
    if (source.is(first, Tokens.WITHDRAWN)) {
      // One difference stands for a whole run of such words.
      if (typed == 0 || !source.is(first - 1, Tokens.WITHDRAWN)) {
        alter(step.typed(), step.source(), Difference.Kind.WORD);
      }
      return;
    }
    if (typed > 0 && punctuation.closesGapBefore(typed, first)) {
      alter(NOTHING, new TokenRange(first, first), Difference.Kind.OMISSION);
    } else if (followsSameWord) {
      punctuation.compareBreakBefore(typed, first);
    }
    if (punctuation.changesSignBefore(typed, first)) {
      alter(step.typed(), step.source(), Difference.Kind.NEGATION);
    } else if (punctuation.changesSignAfter(step.typed().end() - 1, step.source().end() - 1)) {
      alter(step.typed(), step.source(), kindOfWord(first));
    } else if (mayBeWrittenOtherwise(step)) {
      judge(new Change(texts, step));
    }
  }

  private boolean mayBeWrittenOtherwise(WordAligner.Step step) {
    Span own = texts.typed().span(step.typed().start(), step.typed().end());
    Span theirs = source.span(step.source().start(), step.source().end());
    if (own.length() == theirs.length()
        && texts
            .quote()
            .text()
            .regionMatches(own.start(), texts.page().text(), theirs.start(), own.length())) {
      return false;
    }
    String typed = texts.typedText(step.typed());
    String written = texts.sourceText(step.source());
    if (Character.isDigit(source.key(step.source().start()).charAt(0))) {
      return typed.contains(",") != written.contains(",");
    }
    // Words that only share a name, as α and alpha do, have no characters to compare.
    return !lettersOf(typed).isEmpty() && lettersOf(typed).equals(lettersOf(written));
  }

  private static String lettersOf(String word) {
    return Folding.fold(word).replace('ı', 'i').replaceAll("[^\\p{L}]", "");
  }

  private void judge(Change change) {
    Optional<Difference.Kind> veto = Veto.of(change);
    for (Allowance allowance : ALLOWANCES) {
      if (veto.map(allowance::names).orElse(true) && allowance.covers(change)) {
        allowance.reported().ifPresent(kind -> abridge(change, kind));
        return;
      }
    }
    alter(change.typedRange, change.sourceRange, veto.orElseGet(() -> plainKindOf(change)));
  }

  private static Difference.Kind plainKindOf(Change change) {
    if (change.added.isEmpty()) {
      return Difference.Kind.OMISSION;
    }
    return change.dropped.isEmpty() || change.isBracketed()
        ? Difference.Kind.INSERTION
        : Difference.Kind.WORD;
  }

  private Difference.Kind kindOfWord(int index) {
    return Lexicon.isNumber(source.key(index)) ? Difference.Kind.NUMBER : Difference.Kind.WORD;
  }

  private void abridge(Change change, Difference.Kind kind) {
    note(change.typedRange, change.sourceRange, kind);
    if (fidelity == Fidelity.VERBATIM) {
      fidelity = Fidelity.ABRIDGED;
    }
  }

  private void alter(TokenRange typed, TokenRange words, Difference.Kind kind) {
    note(typed, words, kind);
    fidelity = Fidelity.ALTERED;
  }

  private void note(TokenRange typed, TokenRange words, Difference.Kind kind) {
    differences.add(
        new Difference(
            kind,
            texts.typedText(typed),
            texts.sourceText(words),
            source.span(words.start(), words.end())));
  }
}
