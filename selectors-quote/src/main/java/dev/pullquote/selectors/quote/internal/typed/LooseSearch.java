package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.evidence.Sameness;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import dev.pullquote.selectors.quote.internal.typed.locating.Chains;
import dev.pullquote.selectors.quote.internal.typed.locating.WordAligner;
import dev.pullquote.selectors.quote.internal.typed.tokens.PageTokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.TypedQuote;
import dev.pullquote.selectors.quote.internal.typed.verdict.Verdict;
import dev.pullquote.text.Occurrences;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds words as people and language models quote them, and says how they differ from the page's.
 */
public final class LooseSearch {
  /** The letters that all listed places of one quote may hold. */
  private static final int MAX_LETTERS = 10_000_000;

  /** A quote with fewer letters and another word in it is about something else. */
  private static final int SHORT = 22;

  /** The share of a quote's letters that must be on the page. */
  private static final double LEAST_KEPT = 0.66;

  /**
   * What a gap with no mark takes off, in letters, so that scattered words do not add up to a
   * quote.
   */
  private static final int GAP_COST = 4;

  /** In a quote of fewer letters, one changed letter usually makes another word. */
  private static final int SHORTEST_MISSPELT = 7;

  private static final int LONGEST_MARKS = 8;

  private final Search search;
  private final Page page;
  private final String words;

  public LooseSearch(Search search, String words) {
    this.words = words;
    this.search = search;
    page = search.page();
  }

  public Stream<Match> find() {
    TypedQuote raw = TypedQuote.of(words);
    if (raw.tokens().size() == 0) {
      return marksAlone(words.strip());
    }
    List<Match> read = find(page.view(PageTokens.READ), raw);
    if (isVerbatim(read) || page.view(PageTokens.SHOWN).equals(page.view(PageTokens.READ))) {
      return read.stream();
    }
    List<Match> shown = find(page.view(PageTokens.SHOWN), raw);
    return (isVerbatim(shown) || read.isEmpty() ? shown : read).stream();
  }

  private static boolean isVerbatim(List<Match> matches) {
    return matches.stream().anyMatch(match -> match.fidelity().orElseThrow() == Fidelity.VERBATIM);
  }

  private List<Match> find(Tokens source, TypedQuote raw) {
    TokenRange range = source.within(search.scope());
    List<Match> same = sameWords(source, range, raw);
    TypedQuote plain = raw.withoutMarkup();
    if (!same.isEmpty() || plain.tokens().size() == 0) {
      return same;
    }
    WordAligner aligner = new WordAligner(plain.tokens(), source, range);
    List<Match> near =
        new Chains(source, plain.tokens())
            .best(range).stream()
                .flatMap(chain -> judged(source, plain, aligner, aligner.along(chain)).stream())
                .toList();
    double best = near.stream().mapToDouble(Match::similarity).max().orElse(0);
    return near.stream()
        .filter(match -> match.similarity() == best)
        .sorted(Comparator.comparingInt(match -> match.span().start()))
        .toList();
  }

  /**
   * Every place with just these tokens. Whole words beat cut ones, and then the same punctuation
   * wins.
   */
  private List<Match> sameWords(Tokens source, TokenRange range, TypedQuote quote) {
    List<Match> matches = new ArrayList<>();
    for (int at :
        source.occurrencesOf(
            quote.tokens(),
            range,
            Math.max(2, MAX_LETTERS / Math.max(40, quote.text().length())))) {
      Verdict verdict = new Verdict(page, source, quote);
      for (int i = 0; i < quote.tokens().size(); i++) {
        verdict.add(
            new WordAligner.Step(
                new TokenRange(i, i + 1), new TokenRange(at + i, at + i + 1), true));
      }
      matches.add(
          match(
              source,
              verdict.whole(new TokenRange(at, at + quote.tokens().size())),
              quote,
              verdict,
              1));
    }
    String folded = FoldedText.fold(quote.text());
    List<Match> whole = preferring(matches, match -> match.differences().isEmpty());
    return preferring(
        whole, match -> FoldedText.fold(page.readingText(match.span())).equals(folded));
  }

  private static List<Match> preferring(List<Match> matches, Predicate<Match> test) {
    List<Match> preferred = matches.size() < 2 ? matches : matches.stream().filter(test).toList();
    return preferred.isEmpty() ? matches : preferred;
  }

  /** The match that some steps make, if enough of the quote is there. */
  private Optional<Match> judged(
      Tokens source, TypedQuote quote, WordAligner aligner, List<WordAligner.Step> steps) {
    Tokens typed = quote.tokens();
    Verdict verdict = new Verdict(page, source, quote);
    int letters = 0;
    int lost = 0;
    double doubt = 0;
    for (WordAligner.Step step : steps) {
      int own =
          IntStream.range(step.typed().start(), step.typed().end())
              .filter(i -> step.same() || !typed.is(i, Tokens.BRACKETED))
              .map(typed::letters)
              .sum();
      letters += own;
      int known = verdict.differenceCount();
      verdict.add(step);
      if (verdict.differenceCount() == known || step.same()) {
        continue;
      }
      if (aligner.isNear(step)) {
        doubt += 1;
      } else {
        lost += own;
        doubt += verdict.isMarked(step) || step.source().isEmpty() ? 0.01 : costOfGap(step);
      }
    }
    double kept = (letters - lost - doubt) / Math.max(1, letters);
    TokenRange passage =
        new TokenRange(steps.get(0).source().start(), steps.get(steps.size() - 1).source().end());
    if (kept < LEAST_KEPT
        || (letters < SHORT && lost > 0)
        || (letters < SHORTEST_MISSPELT && doubt >= 1)) {
      return Optional.empty();
    }
    return Optional.of(match(source, verdict.whole(passage), quote, verdict, kept));
  }

  private static double costOfGap(WordAligner.Step step) {
    return GAP_COST * Math.log10(Math.max(1, step.source().length() - step.typed().length()) + 1.0);
  }

  private Match match(
      Tokens source, TokenRange passage, TypedQuote quote, Verdict verdict, double similarity) {
    Span typed = quote.tokens().span(0, quote.tokens().size());
    Span bare = source.span(passage.start(), passage.end());
    Span span =
        new Span(
            withMarks(bare.start(), quote.text().substring(0, typed.start()), -1),
            withMarks(bare.end(), quote.text().substring(typed.end()), 1));
    boolean same = verdict.fidelity() == Fidelity.VERBATIM && Transcripts.isOf(page, span, words);
    return Sameness.match(span, same, similarity)
        .withVerdict(verdict.fidelity(), verdict.differences());
  }

  /**
   * Moves an edge out over the punctuation that the quote has there too, and the spaces between.
   */
  private int withMarks(int edge, String typed, int step) {
    String marks = FoldedText.fold(typed);
    boolean hasSpace =
        !typed.isEmpty()
            && (typed.strip().chars().anyMatch(Spaces::is)
                || Spaces.is(typed.charAt(step < 0 ? typed.length() - 1 : 0)));
    int reached = edge;
    int taken = 0;
    for (int at = step < 0 ? edge - 1 : edge;
        taken < marks.length()
            && Math.abs(at - edge) < marks.length() + LONGEST_MARKS
            && at >= search.scope().start()
            && at < search.scope().end();
        at += step) {
      char c = page.text().charAt(at);
      String mark = FoldedText.fold(Character.toString(c));
      if (Spaces.is(c)) {
        if (!hasSpace) {
          break;
        }
      } else if (Character.isLetterOrDigit(c)
          || !marks.contains(mark)
          || !page.chunkAt(at).visible()) {
        break;
      } else {
        taken += mark.length();
        reached = step < 0 ? at : at + 1;
      }
    }
    return reached;
  }

  /** A quote without a word must be there as it is. */
  private Stream<Match> marksAlone(String marks) {
    if (marks.isEmpty()) {
      return Stream.empty();
    }
    return new Occurrences(page.text(), marks, search.scope().end())
        .from(search.scope().start())
        .filter(at -> page.chunkAt(at).visible())
        .mapToObj(
            at ->
                Match.exact(new Span(at, at + marks.length()))
                    .certain()
                    .withVerdict(Fidelity.VERBATIM, List.of()));
  }
}
