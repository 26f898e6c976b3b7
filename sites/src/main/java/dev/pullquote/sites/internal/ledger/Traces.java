package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Postings;
import dev.pullquote.sites.internal.pages.ReferencePages;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  private static final int LAST_BITS = 0xffffff;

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
      return System.identityHashCode(section.phrases());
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

  private final List<Place> places = new ArrayList<>();
  private final Postings holders;
  private final Map<Integer, Boolean> stock = new HashMap<>();

  Traces(IntStream sought, Catalogue now) {
    // Most phrases are not sought, and their last bits tell that of nearly all of those.
    BitSet maybe = new BitSet();
    sought.forEach(phrase -> maybe.set(phrase & LAST_BITS));
    for (int i = 0; i < now.pages().size() && !maybe.isEmpty(); i++) {
      BuiltPage page = now.pages().get(i);
      boolean isRepeat = now.repeaters().get(i);
      if (!ReferencePages.isListing(page.address())) {
        page.sections().forEach(section -> places.add(new Place(page, section, isRepeat)));
      }
    }
    holders =
        new Postings(
            places.parallelStream()
                .map(
                    place ->
                        Sets.filter(
                            place.section().phrases(), phrase -> maybe.get(phrase & LAST_BITS)))
                .toList(),
            Integer.SIZE);
  }

  /** Only the places count that a test admits for a phrase. */
  Trace of(int[] phrases, BiPredicate<Place, Integer> counts) {
    Map<Place, Integer> bySection = new LinkedHashMap<>();
    Map<String, Integer> byPage = new HashMap<>();
    int telling = 0;
    for (int phrase : phrases) {
      int[] found = holders.placesOf(phrase, Integer.MAX_VALUE);
      if (found.length >= STOCK_PAGES && stock.computeIfAbsent(phrase, unused -> isStock(found))) {
        continue;
      }
      telling++;
      // A page's sections come one after another.
      String counted = null;
      for (int index : found) {
        Place place = places.get(index);
        if (counts.test(place, phrase)) {
          bySection.merge(place, 1, Integer::sum);
          if (!place.page().address().equals(counted)) {
            counted = place.page().address();
            byPage.merge(counted, 1, Integer::sum);
          }
        }
      }
    }
    return new Trace(telling, bySection, byPage);
  }

  private boolean isStock(int[] found) {
    Map<String, Long> byPage =
        Arrays.stream(found)
            .mapToObj(places::get)
            .filter(place -> !place.isRepeat())
            .collect(Collectors.groupingBy(place -> place.page().address(), Collectors.counting()));
    return byPage.values().stream().anyMatch(count -> count >= STOCK_SECTIONS)
        || byPage.keySet().stream().map(Addresses::nameOf).distinct().count() >= STOCK_PAGES;
  }
}
