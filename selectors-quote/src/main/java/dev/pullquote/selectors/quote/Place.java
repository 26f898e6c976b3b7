package dev.pullquote.selectors.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A range of folded text that may be a passage.
 *
 * @param similarity how alike it is, which is 1 only if it folds to the same text
 * @param evidence the characters that agree there beyond chance
 */
record Place(int start, int end, double similarity, double evidence) {
  static final Comparator<Place> PAGE_ORDER = Comparator.comparingInt(Place::start);

  boolean isChanged() {
    return similarity < 1;
  }

  Place withEvidence(double amount) {
    return new Place(start, end, similarity, amount);
  }

  /** In page order, the places that no place with more evidence overlaps. */
  static List<Place> strongest(List<Place> places) {
    List<Place> ranked = new ArrayList<>(places);
    ranked.sort((a, b) -> Double.compare(b.evidence, a.evidence));
    List<Place> kept = new ArrayList<>();
    for (Place place : ranked) {
      if (place.evidence > 0 && !place.overlapsAny(kept)) {
        kept.add(place);
      }
    }
    kept.sort(PAGE_ORDER);
    return kept;
  }

  private boolean overlapsAny(List<Place> others) {
    for (Place other : others) {
      if (start < other.end && other.start < end) {
        return true;
      }
    }
    return false;
  }
}
