package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Editions;
import dev.pullquote.sites.internal.pages.Preference;
import dev.pullquote.sites.internal.pages.ReferencePages;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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

  /** So many words before a merged page's own make its section a better place than the top. */
  private static final int FEWEST_WORDS_BEFORE = 10;

  // What else speaks for a place, as a share of the words.
  private static final double SAME_NAME = 0.3;
  private static final double SAME_PAGE = 0.1;
  private static final double TIE = 0.01;

  /**
   * What speaks for a heading with the same rare id and title, or with the same id on the same
   * page.
   */
  private static final double SAME_HEADING = 0.6;

  /** The share that leaves no doubt, and that a class must have of one with another name. */
  private static final double SURE = 0.6;

  private static final double ENOUGH_OF_CLASS = 0.4;

  /** Where something went, and whether the evidence leaves no doubt. */
  record Move(String to, boolean isSure) {}

  private final Build build;
  private final Editions editions;
  private final Traces traces;
  private final Namesakes namesakes;
  private final Preference preference;
  private final Map<String, Map<String, Boolean>> apartFromEdition = new HashMap<>();

  Successors(
      Build build, Editions editions, Traces traces, Namesakes namesakes, Preference preference) {
    this.build = build;
    this.editions = editions;
    this.traces = traces;
    this.namesakes = namesakes;
    this.preference = preference;
  }

  /** Of a page that is no more, and was in some language. */
  Optional<Move> ofPage(String page, List<Section> sections, String language, Past past) {
    Map<String, Double> shares = sharesOf(page, sections, past);
    for (BuiltPage namesake : namesakes.pagesNamedLike(page)) {
      if (!past.had(namesake.address()) && !editions.areApart(page, namesake.address())) {
        shares.putIfAbsent(namesake.address(), 0.0);
      }
    }
    Map<String, Double> scores = new TreeMap<>();
    shares.forEach(
        (address, share) -> {
          double title =
              Sets.likeness(titleOf(sections), titleOf(namesakes.page(address).sections()));
          if (succeeds(page, address, share, title >= LIKE_TITLE)) {
            double naming = isNamesake(page, address) ? title + 1 : title;
            scores.put(address, share + SAME_NAME * naming + standing(page, address));
          }
        });
    return best(scores)
        .map(best -> preferredCopyOf(best, scores, language))
        .map(
            to -> new Move(partOf(to, page, sections, past), shares.getOrDefault(to, 0.0) >= SURE));
  }

  /** The fewer of its words a page has gained, the more its name and its title must say. */
  private boolean succeeds(String old, String page, double share, boolean hasLikeTitle) {
    if (Addresses.stemOf(page).equals(Addresses.stemOf(old))) {
      return true;
    } else if (ReferencePages.isListing(old) || ReferencePages.isListing(page)) {
      return isNamesake(old, page)
          && hasLikeTitle
          && ReferencePages.isListing(old) == ReferencePages.isListing(page);
    } else if (!isNamesake(old, page) && namesakes.hasMembers(page)) {
      return share >= ENOUGH_OF_CLASS;
    } else if (share >= ENOUGH_OF_PAGE) {
      return true;
    }
    return share >= ENOUGH_OF_PAGE / 4
        ? isNamesake(old, page) || hasLikeTitle
        : isNamesake(old, page) && hasLikeTitle;
  }

  /** A page that has become several, in editions, goes to the one that its reader wants. */
  private String preferredCopyOf(String best, Map<String, Double> scores, String language) {
    return scores.keySet().stream()
        .filter(
            page ->
                page.equals(best)
                    || editions.areApart(best, page)
                    || (Preference.namesVersion(page) && Preference.namesVersion(best))
                    || isLike(page, best, scores))
        .min(preference.forReaderOf(language).thenComparing(scores::get, Comparator.reverseOrder()))
        .orElse(best);
  }

  private static boolean isLike(String page, String best, Map<String, Double> scores) {
    return isNamesake(page, best)
        && scores.getOrDefault(best, 0.0) - scores.getOrDefault(page, 0.0) < SAME_PAGE;
  }

  /** A page that was merged into another leads to where its words start there. */
  private String partOf(String to, String page, List<Section> sections, Past past) {
    List<Section> all = namesakes.page(to).sections();
    for (Section section : sections.subList(0, Math.min(2, sections.size()))) {
      Traces.Trace trace = gained(page, section, past);
      Optional<Traces.Place> start =
          trace.bySection().keySet().stream()
              .filter(
                  place -> place.page().address().equals(to) && hasWordsOf(section, place, trace))
              .max(Comparator.comparingDouble(trace::shareOf));
      if (start.isPresent()) {
        boolean isOwnPage =
            isNamesake(page, to) || Sets.likeness(titleOf(sections), titleOf(all)) >= LIKE_TITLE;
        List<Section> before = all.subList(0, all.indexOf(start.get().section()));
        boolean followsOthers =
            before.stream().mapToInt(Section::words).sum() >= FEWEST_WORDS_BEFORE;
        return followsOthers && (past.had(to) || !isOwnPage) ? start.get().address() : to;
      }
    }
    return to;
  }

  private static boolean isNamesake(String one, String other) {
    return Addresses.nameOf(one).equals(Addresses.nameOf(other));
  }

  /** The share of some sections' words that each page has gained. */
  private Map<String, Double> sharesOf(String from, List<Section> sections, Past past) {
    Map<String, Double> shares = new HashMap<>();
    double words = sections.stream().mapToInt(Section::words).sum();
    for (Section section : sections) {
      Traces.Trace trace = gained(from, section, past);
      double worth = section.words() / words / trace.phrases();
      trace.byPage().forEach((page, count) -> shares.merge(page, count * worth, Double::sum));
    }
    return shares;
  }

  /** A link never leaves its edition. */
  private Traces.Trace gained(String from, Section section, Past past) {
    Map<String, Boolean> apart =
        apartFromEdition.computeIfAbsent(editions.of(from), unused -> new HashMap<>());
    return traces.of(
        section.phrases(),
        (place, phrase) ->
            !apart.computeIfAbsent(place.page().address(), page -> editions.areApart(from, page))
                && !past.had(place, phrase));
  }

  /**
   * Of a section whose address is no more.
   *
   * @param home its page, or that page's successor
   */
  Optional<Move> ofSection(String page, Section section, Optional<String> home, Past past) {
    if (home.isPresent() && namesakes.hasMembers(home.get())) {
      return namesakes
          .respelled(section.ids(), page, home.get())
          .or(
              () ->
                  namesakes
                      .inherited(section.ids(), page, home.get())
                      .filter(build::leadsSomewhere))
          .map(to -> new Move(to, true));
    }
    String from = home.orElse(page);
    Traces.Trace trace = gained(from, section, past);
    Set<Traces.Place> places = new LinkedHashSet<>();
    trace.bySection().keySet().stream()
        .filter(
            place ->
                hasWordsOf(section, place, trace) && !namesakes.hasMembers(place.page().address()))
        .forEach(places::add);
    home.ifPresent(
        there ->
            namesakes.onPage(section, there).stream()
                .filter(place -> !past.had(place))
                .forEach(places::add));
    List<Traces.Place> twins =
        namesakes.anywhere(section, from).stream()
            .filter(
                place ->
                    isTwin(section, place, trace, past)
                        && !namesakes.hasMembers(place.page().address()))
            .toList();
    places.addAll(twins);
    Map<Traces.Place, Double> scores = new LinkedHashMap<>();
    for (Traces.Place place : places) {
      String there = place.page().address();
      boolean isAtHome = home.filter(there::equals).isPresent();
      double score =
          trace.shareOf(place)
              + SAME_NAME * naming(section, place.section())
              + standing(from, there)
              + (isAtHome ? SAME_PAGE : 0);
      if (twins.contains(place)
          || (isAtHome
              && section.id().equals(place.section().id())
              && trace.shareOf(place) >= ENOUGH)) {
        score += SAME_HEADING;
      }
      // A heading that only stands over others shares its words with the first of them.
      int words = place.section().words();
      scores.put(
          place,
          score
              + TIE
                  * Math.min(section.words(), words)
                  / Math.max(1, Math.max(section.words(), words)));
    }
    return best(scores)
        .map(
            place ->
                new Move(
                    place.address(),
                    trace.shareOf(place) >= SURE
                        || (naming(section, place.section()) >= 1
                            && (trace.shareOf(place) >= ENOUGH
                                || trace.phrases() < FEWEST_PHRASES))))
        .or(
            () ->
                home.flatMap(there -> namesakes.respelled(section.ids(), page, there))
                    .map(to -> new Move(to, false)));
  }

  /**
   * A heading that is new where it stands needs a title of several words, or some of the old words.
   */
  private static boolean isTwin(Section old, Traces.Place place, Traces.Trace trace, Past past) {
    return !past.had(place)
        && (old.title().length >= FEWEST_PHRASES || trace.shareOf(place) >= ENOUGH_IF_NAMED);
  }

  private static boolean hasWordsOf(Section old, Traces.Place place, Traces.Trace trace) {
    double needed = naming(old, place.section()) >= LIKE_TITLE ? ENOUGH_IF_NAMED : ENOUGH;
    return trace.bySection().getOrDefault(place, 0) >= FEWEST_PHRASES
        && trace.shareOf(place) >= needed;
  }

  /** How alike two headings are, from 0 to 1. */
  private static double naming(Section old, Section other) {
    if (!Collections.disjoint(old.ids(), other.ids())) {
      return 1;
    }
    return Sets.likeness(old.title(), other.title());
  }

  /** An original outweighs a page that repeats it. */
  private double standing(String from, String to) {
    return (namesakes.isRepeat(to) ? 0 : 2) + TIE * Addresses.likeness(from, to);
  }

  private static int[] titleOf(List<Section> sections) {
    return sections.stream()
        .map(Section::title)
        .filter(title -> title.length > 0)
        .findFirst()
        .orElse(new int[0]);
  }

  /** Of equals, the first. */
  private static <T> Optional<T> best(Map<T, Double> scores) {
    return scores.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
