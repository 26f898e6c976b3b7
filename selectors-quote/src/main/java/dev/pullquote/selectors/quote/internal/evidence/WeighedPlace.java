package dev.pullquote.selectors.quote.internal.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A range of folded text that may be a passage.
 *
 * @param similarity how alike it is, which is 1 only if it folds to the same text
 * @param evidence the characters that agree there beyond chance
 */
public record WeighedPlace(int start, int end, double similarity, double evidence) {
  static final Comparator<WeighedPlace> PAGE_ORDER = Comparator.comparingInt(WeighedPlace::start);

  public boolean isChanged() {
    return similarity < 1;
  }

  public WeighedPlace withEvidence(double amount) {
    return new WeighedPlace(start, end, similarity, amount);
  }

  /** In page order, the places that no place with more evidence overlaps. */
  public static List<WeighedPlace> strongest(List<WeighedPlace> places) {
    List<WeighedPlace> ranked = new ArrayList<>(places);
    ranked.sort((a, b) -> Double.compare(b.evidence, a.evidence));
    List<WeighedPlace> kept = new ArrayList<>();
    for (WeighedPlace place : ranked) {
      if (place.evidence > 0 && !place.overlapsAny(kept)) {
        kept.add(place);
      }
    }
    kept.sort(PAGE_ORDER);
    return kept;
  }

  private boolean overlapsAny(List<WeighedPlace> others) {
    for (WeighedPlace other : others) {
      if (start < other.end && other.start < end) {
        return true;
      }
    }
    return false;
  }
}
