package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the sections of this build that have phrases of some sections of the last. */
final class Traces {
  /** A phrase on this many pages with different names is the site's furniture, or a stock one. */
  private static final int STOCK_PAGES = 4;

  /** A section of this build. */
  record Place(BuiltPage page, Section section, boolean isRepeat) {
    String address() {
      return Addresses.of(page.address(), section.id());
    }

    // Comparing whole pages would be slow.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place && section.equals(place.section);
    }

    @Override
    public int hashCode() {
      return section.hashCode();
    }
  }

  /**
   * Where the sampled phrases of an old section are now.
   *
   * @param phrases how many of them can tell anything
   * @param bySection how many of those each section has gained
   * @param byPage how many of those each page has gained
   */
  record Trace(int phrases, Map<Place, Integer> bySection, Map<String, Integer> byPage) {
    double shareOf(Place place) {
      return phrases == 0 ? 0 : bySection.getOrDefault(place, 0) / (double) phrases;
    }
  }

  private final Ledger last;
  private final Map<Integer, List<Place>> places = new HashMap<>();

  Traces(Ledger last, Collection<Section> sought, Catalogue now) {
    this.last = last;
    for (Section section : sought) {
      for (int phrase : section.phrases()) {
        places.put(phrase, new ArrayList<>(1));
      }
    }
    for (int i = 0; i < now.pages().size() && !places.isEmpty(); i++) {
      BuiltPage page = now.pages().get(i);
      for (Section section : page.sections()) {
        Place place = new Place(page, section, now.repeaters().get(i));
        for (int phrase : section.phrases()) {
          List<Place> holders = places.get(phrase);
          if (holders != null) {
            holders.add(place);
          }
        }
      }
    }
  }

  Trace of(Section old) {
    Map<Place, Integer> bySection = new LinkedHashMap<>();
    Map<String, Integer> byPage = new HashMap<>();
    int telling = 0;
    for (int phrase : old.phrases()) {
      List<Place> holders = places.getOrDefault(phrase, List.of());
      if (!isStock(holders)) {
        telling++;
        Set<String> pages = new HashSet<>();
        for (Place place : holders) {
          if (!hadAlready(place, phrase)) {
            bySection.merge(place, 1, Integer::sum);
            pages.add(place.page().address());
          }
        }
        pages.forEach(page -> byPage.merge(page, 1, Integer::sum));
      }
    }
    return new Trace(telling, bySection, byPage);
  }

  private static boolean isStock(List<Place> holders) {
    return holders.size() >= STOCK_PAGES
        && holders.stream()
                .filter(place -> !place.isRepeat())
                .map(place -> Addresses.nameOf(place.page().address()))
                .distinct()
                .limit(STOCK_PAGES)
                .count()
            == STOCK_PAGES;
  }

  /** Words did not go to a section that had them before: it is a look-alike, or another version. */
  private boolean hadAlready(Place place, int phrase) {
    for (Section before : last.pages().getOrDefault(place.page().address(), List.of())) {
      if (before.id().equals(place.section().id()) && Sets.contains(before.phrases(), phrase)) {
        return true;
      }
    }
    return false;
  }
}
