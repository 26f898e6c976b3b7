package dev.pullquote.selectors.fragment.marks;

import dev.pullquote.api.Match;
import dev.pullquote.api.Span;
import dev.pullquote.text.words.Candidates;
import dev.pullquote.text.words.PageWords;
import dev.pullquote.text.words.Sketch;
import dev.pullquote.text.words.WordRange;
import dev.pullquote.text.words.Words;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a mark's passage among a page's words. */
public final class MarkSearch {
  // What a place must score beyond the luck that a page of its length gives.
  private static final int NEEDED_IF_UNIQUE = 80;
  private static final int NEEDED_AMONG_TWINS = 100;
  private static final int NEEDED_IF_EDITED = 180;

  /**
   * More is needed when the old neighbours are still together: the passage was probably deleted.
   */
  private static final int NEEDED_AFTER_DELETION = 80;

  /** What a matching digest adds, against a similar passage with a little more of the context. */
  private static final int UNCHANGED = 100;

  private MarkSearch() {}

  /** What a place that {@link #best} gave is on the page. */
  public static Match matchAt(Mark mark, PageWords page, Place place) {
    Edges edges = new Edges(mark, page.words());
    WordRange range = edges.wordsOf(place);
    boolean isSame = place.isSame() && range.equals(place.range());
    Span stretch = edges.stretchOf(range, isSame);
    Span span = page.toPage(stretch.start(), stretch.end());
    if (isSame && mark.hasSignsOf(page.words(), place) && !mark.changed()) {
      return Match.exact(span).certain();
    }
    double growth = Math.max(1, range.length() / (double) mark.sketch().count());
    return Match.changed(span, place.share() / growth).certain();
  }

  /** The places that fit best, in order: one if the passage is found. */
  public static List<Place> best(Mark mark, Words words) {
    Aligner page = new Aligner(words);
    Sketch sketch = mark.sketch();
    Places all = new Places(mark, sketch, words, page);
    List<Places.Suggestion> inContext = all.suggestions();
    boolean isDeleted =
        !inContext.isEmpty() && inContext.get(0).sides() == 2 && inContext.get(0).place() == null;
    int floor = Aligner.tenthsOfBits(words.size() + 1) + (isDeleted ? NEEDED_AFTER_DELETION : 0);

    List<Place> twins = all.unchanged();
    int needed = floor + (twins.size() > 1 ? NEEDED_AMONG_TWINS : NEEDED_IF_UNIQUE);
    // On a page of a few words, all that a mark says may be less than that.
    int enough = Math.min(needed, page.weightOf(sketch.symbols()));
    Candidates candidates = new Candidates(sketch, mark.rival(), words);
    Predicate<Place> beatsRival = place -> candidates.include(place.range(), place.isSame());
    List<Place> same =
        twins.stream().filter(place -> place.score() >= enough).filter(beatsRival).toList();
    Predicate<Place> isAccepted =
        place ->
            place.score() >= floor + NEEDED_IF_EDITED
                && same.stream().noneMatch(place::overlaps)
                && beatsRival.test(place);

    List<Place> places =
        Stream.concat(same.stream(), placesOf(inContext).filter(isAccepted)).toList();
    if (places.isEmpty()) {
      // The old neighbours outshine a passage that has moved away from them.
      places =
          placesOf(new Places(mark, sketch.withoutContext(), words, page).suggestions())
              .filter(isAccepted)
              .toList();
    }
    if (places.isEmpty()) {
      places = all.byEnds().stream().filter(isAccepted).toList();
    }
    int most = places.stream().mapToInt(MarkSearch::rankOf).max().orElse(0);
    return places.stream()
        .filter(place -> rankOf(place) == most)
        .sorted(Comparator.comparingInt(Place::first))
        .toList();
  }

  private static Stream<Place> placesOf(List<Places.Suggestion> suggestions) {
    return suggestions.stream().flatMap(suggestion -> Stream.ofNullable(suggestion.place()));
  }

  private static int rankOf(Place place) {
    return place.isSame() ? place.score() + UNCHANGED : place.score();
  }
}
