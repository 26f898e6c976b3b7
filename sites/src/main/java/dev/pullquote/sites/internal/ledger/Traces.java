package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.ReferencePages;
import dev.pullquote.sites.internal.pages.Section;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the sections of this build that have some phrases of an earlier one. */
final class Traces {
  /** A phrase on this many pages with different names is the site's furniture, or a stock one. */
  private static final int STOCK_PAGES = 4;

  /** So is one in this many sections of a page. */
  private static final int STOCK_SECTIONS = 12;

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
   * Where some phrases are now.
   *
   * @param phrases how many of them can tell anything
   * @param bySection how many of those each section has
   * @param byPage how many of those each page has
   */
  record Trace(int phrases, Map<Place, Integer> bySection, Map<String, Integer> byPage) {
    double shareOf(Place place) {
      return phrases == 0 ? 0 : bySection.getOrDefault(place, 0) / (double) phrases;
    }
  }

  private final Map<Integer, List<Place>> places = new HashMap<>();
  private final Set<Integer> stock = new HashSet<>();

  Traces(IntStream sought, Catalogue now) {
    // Most phrases are not sought, and this says so without boxing each.
    BitSet maybe = new BitSet();
    sought.forEach(
        phrase -> {
          places.computeIfAbsent(phrase, unused -> new ArrayList<>(1));
          maybe.set(phrase & 0xffffff);
        });
    for (int i = 0; i < now.pages().size() && !places.isEmpty(); i++) {
      BuiltPage page = now.pages().get(i);
      if (!ReferencePages.isListing(page.address())) {
        for (Section section : page.sections()) {
          add(new Place(page, section, now.repeaters().get(i)), maybe);
        }
      }
    }
    places.forEach(
        (phrase, holders) -> {
          if (isStock(holders)) {
            stock.add(phrase);
          }
        });
  }

  private void add(Place place, BitSet maybe) {
    for (int phrase : place.section().phrases()) {
      List<Place> holders = maybe.get(phrase & 0xffffff) ? places.get(phrase) : null;
      if (holders != null) {
        holders.add(place);
      }
    }
  }

  /** Only the places count that a test admits for a phrase. */
  Trace of(int[] phrases, BiPredicate<Place, Integer> counts) {
    Map<Place, Integer> bySection = new LinkedHashMap<>();
    Map<String, Integer> byPage = new HashMap<>();
    int telling = 0;
    for (int phrase : phrases) {
      if (!stock.contains(phrase)) {
        telling++;
        Set<String> pages = new HashSet<>();
        for (Place place : places.getOrDefault(phrase, List.of())) {
          if (counts.test(place, phrase)) {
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
    if (holders.size() < STOCK_PAGES) {
      return false;
    }
    Collection<Long> counts =
        holders.stream()
            .filter(place -> !place.isRepeat())
            .collect(Collectors.groupingBy(place -> place.page().address(), Collectors.counting()))
            .values();
    return counts.stream().anyMatch(count -> count >= STOCK_SECTIONS)
        || holders.stream()
                .filter(place -> !place.isRepeat())
                .map(place -> Addresses.nameOf(place.page().address()))
                .distinct()
                .limit(STOCK_PAGES)
                .count()
            == STOCK_PAGES;
  }
}
