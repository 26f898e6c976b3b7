package dev.pullquote.sites.internal.ledger;

import static java.util.Objects.requireNonNull;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Says where the last build's pages and sections went. A section's successor is where most of its
 * words went, and a like title or id is further evidence. A page's follows from its sections.
 */
final class Successors {
  /** The share of its phrases that shows by itself where a section went, and how many at least. */
  private static final double ENOUGH = 0.33;

  private static final int FEWEST_PHRASES = 3;

  /** The share that will do with a like title or the same id. */
  private static final double ENOUGH_IF_NAMED = 0.08;

  /** The share of their words that two titles have in common if they are alike. */
  private static final double LIKE_TITLE = 0.6;

  /** The share of a page's words that shows where it went. */
  private static final double ENOUGH_OF_PAGE = 0.1;

  // What else speaks for a place, as a share of the words.
  private static final double SAME_NAME = 0.3;
  private static final double SAME_PAGE = 0.1;
  private static final double TIE = 0.01;

  private final Ledger last;
  private final Catalogue now;
  private final Traces traces;

  /** The pages that are new in this build, by their names. */
  private final Map<String, List<BuiltPage>> newcomers = new HashMap<>();

  private final Set<String> repeaters = new HashSet<>();
  private final Map<String, BuiltPage> pages = new HashMap<>();

  Successors(Ledger last, Collection<Section> sought, Catalogue now) {
    this.last = last;
    this.now = now;
    traces = new Traces(last, sought, now);
    now.repeaters().stream().forEach(i -> repeaters.add(now.pages().get(i).address()));
    for (BuiltPage page : now.pages()) {
      pages.put(page.address(), page);
      if (!last.pages().containsKey(page.address())) {
        newcomers
            .computeIfAbsent(Addresses.nameOf(page.address()), unused -> new ArrayList<>())
            .add(page);
      }
    }
  }

  /** Of a page that is no more. */
  Optional<String> ofPage(String page, List<Section> sections) {
    Map<String, Double> shares = sharesOf(sections);
    List<BuiltPage> namesakes = newcomers.getOrDefault(Addresses.nameOf(page), List.of());
    namesakes.forEach(namesake -> shares.putIfAbsent(namesake.address(), 0.0));
    Map<String, Double> scores = new TreeMap<>();
    shares.forEach(
        (address, share) -> {
          List<Section> others = requireNonNull(pages.get(address)).sections();
          double title = Sets.likeness(titleOf(sections), titleOf(others));
          if (succeeds(page, address, share, title >= LIKE_TITLE)) {
            double naming = isNamesake(page, address) ? title + 1 : title;
            scores.put(address, share + SAME_NAME * naming + standing(page, address));
          }
        });
    return best(scores);
  }

  /** The fewer of its words a page has gained, the more its name and its title must say. */
  private boolean succeeds(String old, String page, double share, boolean hasLikeTitle) {
    if (share >= ENOUGH_OF_PAGE || Addresses.stemOf(page).equals(Addresses.stemOf(old))) {
      return true;
    }
    if (share >= ENOUGH_OF_PAGE / 4) {
      return isNamesake(old, page) || hasLikeTitle;
    }
    return isNamesake(old, page) && hasLikeTitle && isSameEdition(old, page);
  }

  private static boolean isNamesake(String one, String other) {
    return Addresses.nameOf(one).equals(Addresses.nameOf(other));
  }

  /** The share of some sections' words that each page has gained. */
  private Map<String, Double> sharesOf(List<Section> sections) {
    Map<String, Double> shares = new HashMap<>();
    double words = sections.stream().mapToInt(Section::words).sum();
    for (Section section : sections) {
      Traces.Trace trace = traces.of(section);
      double worth = section.words() / words / trace.phrases();
      trace.byPage().forEach((page, count) -> shares.merge(page, count * worth, Double::sum));
    }
    return shares;
  }

  /**
   * Of a section whose address is no more.
   *
   * @param home its page, or that page's successor
   */
  Optional<String> ofSection(String page, Section section, Optional<String> home) {
    Traces.Trace trace = traces.of(section);
    Set<Traces.Place> places = new LinkedHashSet<>();
    trace.bySection().keySet().stream()
        .filter(place -> hasWordsOf(section, place, trace))
        .forEach(places::add);
    home.map(pages::get).ifPresent(homePage -> places.addAll(namesakesOf(section, homePage)));
    Map<String, Double> scores = new LinkedHashMap<>();
    for (Traces.Place place : places) {
      String there = place.page().address();
      double score =
          trace.shareOf(place)
              + SAME_NAME * naming(section, place.section())
              + standing(page, there);
      if (home.filter(there::equals).isPresent()) {
        score += SAME_PAGE;
      }
      // A heading that only stands over others shares its words with the first of them.
      int words = place.section().words();
      score +=
          TIE * Math.min(section.words(), words) / Math.max(1, Math.max(section.words(), words));
      scores.merge(place.address(), score, Math::max);
    }
    return best(scores);
  }

  private static boolean hasWordsOf(Section old, Traces.Place place, Traces.Trace trace) {
    double needed = naming(old, place.section()) >= LIKE_TITLE ? ENOUGH_IF_NAMED : ENOUGH;
    return trace.bySection().getOrDefault(place, 0) >= FEWEST_PHRASES
        && trace.shareOf(place) >= needed;
  }

  /** The new sections of a page with an old one's id or very title, whatever they say now. */
  private List<Traces.Place> namesakesOf(Section old, BuiltPage page) {
    return page.sections().stream()
        .filter(other -> naming(old, other) >= 1 && !hadSection(page.address(), other.id()))
        .map(other -> new Traces.Place(page, other, repeaters.contains(page.address())))
        .toList();
  }

  private boolean hadSection(String page, String id) {
    return last.pages().getOrDefault(page, List.of()).stream().anyMatch(old -> old.id().equals(id));
  }

  /** How alike two headings are, from 0 to 1. */
  private static double naming(Section old, Section other) {
    if (!Collections.disjoint(old.ids(), other.ids())) {
      return 1;
    }
    return Sets.likeness(old.title(), other.title());
  }

  /**
   * The reader's own edition outweighs all else, and then an original over a page that repeats it.
   */
  private double standing(String from, String to) {
    double edition = isSameEdition(from, to) ? 4 : 0;
    double originality = repeaters.contains(to) ? 0 : 2;
    return edition + originality + TIE * Addresses.likeness(from, to);
  }

  private boolean isSameEdition(String one, String other) {
    return now.editions().of(one).equals(now.editions().of(other));
  }

  private static int[] titleOf(List<Section> sections) {
    return sections.stream()
        .map(Section::title)
        .filter(title -> title.length > 0)
        .findFirst()
        .orElse(new int[0]);
  }

  /** Of equals, the first. */
  private static Optional<String> best(Map<String, Double> scores) {
    return scores.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
