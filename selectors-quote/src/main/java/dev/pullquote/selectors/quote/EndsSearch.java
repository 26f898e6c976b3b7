package dev.pullquote.selectors.quote;

import dev.pullquote.api.Match;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds rendered text from a few of its words, as a link or a permalink gives them: all of a short
 * passage, or the two ends of a long one.
 */
final class EndsSearch {
  /** Without a known length, ends are taken to be less likely the further apart they are. */
  private static final double USUAL_GAP = 100;

  /** Each time they are this much further apart costs another character of evidence. */
  private static final double FAR_GAP = 500;

  /** How far from one end a much changed other end is looked for. */
  private static final int USUAL_REACH = 600;

  private static final double GAP_COST = 3;

  private final Search search;
  private final FoldedText page;

  EndsSearch(Search search) {
    this.search = search;
    page = search.page().view(FoldedText.SHOWN);
  }

  /** The length is the passage's without white space, or 0 if it is not known. */
  Stream<Match> find(String prefix, String start, String end, String suffix, long length) {
    Anchor head = new Anchor(prefix, start, "").folded();
    Anchor tail = new Anchor("", end, suffix).folded();
    if (head.quote().isEmpty()) {
      return Stream.empty();
    }
    WordEdges edges = WordEdges.of(start + " " + end);
    Brevity brevity = new Brevity(head.whole() + tail.whole(), page);
    for (Span hint : search.hints()) {
      Span range = page.rangeOf(hint);
      if (search.scope().contains(hint) && isUnchangedAt(range, head, tail)) {
        return Stream.of(
            match(new Place(range.start(), range.end(), 1, Match.CERTAIN), start, end, brevity));
      }
    }
    if (tail.quote().isEmpty()) {
      Anchor anchor = new Anchor(head.prefix(), head.quote(), tail.suffix());
      Places places = new Places(page, search, anchor, edges);
      return places
          .unchanged()
          .orElseGet(() -> places.candidates().stream())
          .map(place -> match(place, start, "", brevity));
    }
    long gap =
        length == 0 ? -1 : Math.max(0, length - head.quote().length() - tail.quote().length());
    return Place.strongest(pairs(head, tail, edges, gap)).stream()
        .map(place -> match(place, start, end, brevity));
  }

  private boolean isUnchangedAt(Span range, Anchor head, Anchor tail) {
    int letters = head.quote().length() + tail.quote().length();
    return (tail.quote().isEmpty() ? range.length() == letters : range.length() >= letters)
        && page.text().startsWith(head.whole(), range.start() - head.prefix().length())
        && page.text().startsWith(tail.whole(), range.end() - tail.quote().length());
  }

  private List<Place> pairs(Anchor head, Anchor tail, WordEdges edges, long knownGap) {
    List<Place> heads = new ArrayList<>(new Places(page, search, head, edges).candidates());
    List<Place> tails = new ArrayList<>(new Places(page, search, tail, edges).candidates());
    // An end that is too changed to be found alone may still be found near the other.
    int reach =
        (int) Math.min(page.text().length(), knownGap < 0 ? USUAL_REACH : knownGap * 2 + 100);
    List<Place> nearTails = new ArrayList<>();
    strong(heads, head)
        .forEach(place -> nearTails.addAll(within(tail, edges, place.end(), place.end() + reach)));
    strong(tails, tail)
        .forEach(place -> heads.addAll(within(head, edges, place.start() - reach, place.start())));
    tails.addAll(nearTails);
    List<Place> pairs = new ArrayList<>();
    int letters = head.quote().length() + tail.quote().length();
    for (Place first : heads) {
      for (Place last : tails) {
        int gap = last.start() - first.end();
        if (gap >= 0) {
          double similarity =
              !first.isChanged() && !last.isChanged()
                  ? 1
                  : (first.similarity() * head.quote().length()
                          + last.similarity() * tail.quote().length())
                      / letters;
          pairs.add(
              new Place(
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

  private static Stream<Place> strong(List<Place> places, Anchor anchor) {
    return List.copyOf(places).stream()
        .filter(place -> place.evidence() >= anchor.whole().length() * 0.6)
        .sorted((a, b) -> Double.compare(b.evidence(), a.evidence()))
        .limit(3);
  }

  private List<Place> within(Anchor anchor, WordEdges edges, int from, int to) {
    Span scope = page.rangeOf(search.scope());
    return new Span(Math.max(0, from), Math.max(0, to))
        .intersection(scope)
        .map(
            range ->
                new Places(page, range, List.of(), anchor, edges)
                    .scanned(anchor.quote().length() * 55 / 100))
        .orElse(List.of());
  }

  /** A long passage counts as exact if its ends are, since nothing is known of its middle. */
  private Match match(Place place, String start, String end, Brevity brevity) {
    Span span = page.toSource(place.start(), place.end());
    String found = place.isChanged() ? "" : Texts.withoutSpaces(search.page().renderedText(span));
    String first = Texts.withoutSpaces(start);
    boolean same =
        end.isEmpty()
            ? found.equals(first)
            : found.startsWith(first) && found.endsWith(Texts.withoutSpaces(end));
    return Texts.match(span, same, place.similarity()).withEvidence(brevity.evidenceFor(place));
  }
}
