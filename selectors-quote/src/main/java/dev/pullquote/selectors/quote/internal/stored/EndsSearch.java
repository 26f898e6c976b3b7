package dev.pullquote.selectors.quote.internal.stored;

import dev.pullquote.api.Match;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.selectors.quote.internal.align.WordEdges;
import dev.pullquote.selectors.quote.internal.evidence.Sameness;
import dev.pullquote.selectors.quote.internal.evidence.ShortAnchorBonus;
import dev.pullquote.selectors.quote.internal.evidence.WeighedPlace;
import dev.pullquote.selectors.quote.internal.index.FoldedRange;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds rendered text from a few of its words, as a link or a permalink gives them: all of a short
 * passage, or the two ends of a long one.
 */
public final class EndsSearch {
  /** Without a known length, ends are taken to be less likely the further apart they are. */
  private static final double USUAL_GAP = 100;

  /** Each time they are this much further apart costs another character of evidence. */
  private static final double FAR_GAP = 500;

  /** How far from one end a much changed other end is looked for. */
  private static final int USUAL_REACH = 600;

  private static final double GAP_COST = 3;

  private final Search search;
  private final FoldedText page;

  public EndsSearch(Search search) {
    this.search = search;
    page = search.page().view(FoldedText.SHOWN);
  }

  /** The length is the passage's without white space, or 0 if it is not known. */
  public Stream<Match> find(String prefix, String start, String end, String suffix, long length) {
    Anchor head = new Anchor(prefix, start, "").folded();
    Anchor tail = new Anchor("", end, suffix).folded();
    if (head.quote().isEmpty()) {
      return Stream.empty();
    }
    WordEdges edges = WordEdges.of(start + " " + end);
    ShortAnchorBonus bonus = new ShortAnchorBonus(head.whole() + tail.whole(), page);
    for (Span hint : search.hints()) {
      FoldedRange range = page.rangeOf(hint);
      if (search.scope().contains(hint) && isUnchangedAt(range, head, tail)) {
        return Stream.of(
            match(
                new WeighedPlace(range.start(), range.end(), 1, Match.CERTAIN), start, end, bonus));
      }
    }
    if (tail.quote().isEmpty()) {
      Anchor anchor = new Anchor(head.prefix(), head.quote(), tail.suffix());
      CandidateFinder places = new CandidateFinder(page, search, anchor, edges);
      return places
          .unchanged()
          .orElseGet(() -> places.candidates().stream())
          .map(place -> match(place, start, "", bonus));
    }
    long gap =
        length == 0 ? -1 : Math.max(0, length - head.quote().length() - tail.quote().length());
    return WeighedPlace.strongest(pairs(head, tail, edges, gap)).stream()
        .map(place -> match(place, start, end, bonus));
  }

  private boolean isUnchangedAt(FoldedRange range, Anchor head, Anchor tail) {
    int letters = head.quote().length() + tail.quote().length();
    return (tail.quote().isEmpty() ? range.length() == letters : range.length() >= letters)
        && page.text().startsWith(head.whole(), range.start() - head.prefix().length())
        && page.text().startsWith(tail.whole(), range.end() - tail.quote().length());
  }

  private List<WeighedPlace> pairs(Anchor head, Anchor tail, WordEdges edges, long knownGap) {
    List<WeighedPlace> heads =
        new ArrayList<>(new CandidateFinder(page, search, head, edges).candidates());
    List<WeighedPlace> tails =
        new ArrayList<>(new CandidateFinder(page, search, tail, edges).candidates());
    // An end that is too changed to be found alone may still be found near the other.
    int reach =
        (int) Math.min(page.text().length(), knownGap < 0 ? USUAL_REACH : knownGap * 2 + 100);
    List<WeighedPlace> nearTails = new ArrayList<>();
    strong(heads, head)
        .forEach(place -> nearTails.addAll(within(tail, edges, place.end(), place.end() + reach)));
    strong(tails, tail)
        .forEach(place -> heads.addAll(within(head, edges, place.start() - reach, place.start())));
    tails.addAll(nearTails);
    List<WeighedPlace> pairs = new ArrayList<>();
    int letters = head.quote().length() + tail.quote().length();
    for (WeighedPlace first : heads) {
      for (WeighedPlace last : tails) {
        int gap = last.start() - first.end();
        if (gap >= 0) {
          double alike =
              first.similarity() * head.quote().length()
                  + last.similarity() * tail.quote().length();
          double similarity = first.isChanged() || last.isChanged() ? alike / letters : 1;
          pairs.add(
              new WeighedPlace(
                  first.start(),
                  last.end(),
                  similarity,
                  first.evidence() + last.evidence() - gapCost(gap, knownGap)));
        }
      }
    }
    return pairs;
  }

  private static double gapCost(int gap, long knownGap) {
    if (knownGap < 0) {
      return GAP_COST * Math.log(1 + gap / USUAL_GAP) + gap / FAR_GAP;
    }
    return Math.abs(gap - knownGap) * 4 * GAP_COST / (knownGap + USUAL_GAP);
  }

  private static Stream<WeighedPlace> strong(List<WeighedPlace> places, Anchor anchor) {
    return List.copyOf(places).stream()
        .filter(place -> place.evidence() >= anchor.whole().length() * 0.6)
        .sorted((a, b) -> Double.compare(b.evidence(), a.evidence()))
        .limit(3);
  }

  private List<WeighedPlace> within(Anchor anchor, WordEdges edges, int from, int to) {
    FoldedRange scope = page.rangeOf(search.scope());
    FoldedRange range = new FoldedRange(Math.max(scope.start(), from), Math.min(scope.end(), to));
    if (range.length() <= 0) {
      return List.of();
    }
    return new CandidateFinder(page, range, List.of(), anchor, edges)
        .scanned(anchor.quote().length() * 55 / 100);
  }

  /** A long passage counts as exact if its ends are, since nothing is known of its middle. */
  private Match match(WeighedPlace place, String start, String end, ShortAnchorBonus bonus) {
    Span span = page.toSource(place.start(), place.end());
    String found =
        place.isChanged() ? "" : Sameness.withoutSpaces(search.page().renderedText(span));
    String first = Sameness.withoutSpaces(start);
    boolean same =
        end.isEmpty()
            ? found.equals(first)
            : found.startsWith(first) && found.endsWith(Sameness.withoutSpaces(end));
    Match match =
        Sameness.match(span, same, place.similarity()).withEvidence(bonus.evidenceFor(place));
    if (!same) {
      match =
          match.withDifferences(
              end.isEmpty()
                  ? WordDiff.between(start, search.page(), span)
                  : WordDiff.atEnds(start, end, search.page(), span));
    }
    return end.isEmpty() ? match : match.withEndsOnly();
  }
}
