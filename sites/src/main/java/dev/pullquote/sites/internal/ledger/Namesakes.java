package dev.pullquote.sites.internal.ledger;

import static java.util.Objects.requireNonNull;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.ReferencePages;
import dev.pullquote.sites.internal.pages.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds this build's pages and sections by their names, ids and titles. */
final class Namesakes {
  /** An id on more pages of one edition, such as {@code examples}, names nothing. */
  private static final int MOST_PAGES = 2;

  /** A page's ids by what their spellings share, and its sections by their ids and their titles. */
  private record Contents(
      Map<String, String> ids,
      Map<String, String> inherited,
      Map<String, List<Traces.Place>> sections) {}

  private final Catalogue now;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, List<BuiltPage>> byName = new HashMap<>();
  private final Map<String, List<Traces.Place>> byId = new HashMap<>();
  private final Map<String, Boolean> withMembers = new HashMap<>();
  private final Map<String, Contents> contents = new HashMap<>();

  /** The ids are those that will be looked for on any page. */
  Namesakes(Catalogue now, Set<String> ids) {
    this.now = now;
    for (BuiltPage page : now.pages()) {
      numbers.put(page.address(), numbers.size());
      byName
          .computeIfAbsent(Addresses.nameOf(page.address()), unused -> new ArrayList<>())
          .add(page);
      for (Section section : page.sections()) {
        if (ids.contains(section.id()) && !isRepeat(page.address())) {
          byId.computeIfAbsent(section.id(), unused -> new ArrayList<>())
              .add(new Traces.Place(page, section, false));
        }
      }
    }
  }

  BuiltPage page(String address) {
    return now.pages().get(requireNonNull(numbers.get(address)));
  }

  boolean isRepeat(String page) {
    return now.repeaters().get(requireNonNull(numbers.get(page)));
  }

  boolean hasMembers(String page) {
    return withMembers.computeIfAbsent(page, address -> ReferencePages.hasMembers(page(address)));
  }

  List<BuiltPage> pagesNamedLike(String page) {
    return byName.getOrDefault(Addresses.nameOf(page), List.of());
  }

  /** The address on a page of one of some ids that another page had, however it is spelled now. */
  Optional<String> respelled(List<String> ids, String old, String page) {
    return lookUp(contentsOf(page).ids(), ids, old).map(id -> Addresses.of(page, id));
  }

  /** Where a class's page says that it has such a member from. */
  Optional<String> inherited(List<String> ids, String old, String page) {
    return lookUp(contentsOf(page).inherited(), ids, old)
        .flatMap(link -> Addresses.resolve(Addresses.NO_HOST, page, link));
  }

  /** The sections of a page with an old one's id or very title. */
  List<Traces.Place> onPage(Section old, String page) {
    Map<String, List<Traces.Place>> sections = contentsOf(page).sections();
    return signsOf(old)
        .flatMap(sign -> sections.getOrDefault(sign, List.of()).stream().limit(MOST_PAGES + 1))
        .toList();
  }

  /**
   * The sections anywhere in a page's edition with both an old one's id and its title, if those are
   * rare.
   */
  List<Traces.Place> anywhere(Section old, String page) {
    List<Traces.Place> places =
        byId.getOrDefault(old.id(), List.of()).stream()
            .filter(place -> !now.editions().areApart(page, place.page().address()))
            .limit(MOST_PAGES + 1)
            .toList();
    return places.size() > MOST_PAGES
        ? List.of()
        : places.stream()
            .filter(place -> Arrays.equals(place.section().title(), old.title()))
            .toList();
  }

  private static Optional<String> lookUp(Map<String, String> table, List<String> ids, String old) {
    return ids.stream()
        .map(id -> table.get(ReferencePages.spellingOf(id, old)))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private Contents contentsOf(String address) {
    return contents.computeIfAbsent(address, unused -> read(page(address)));
  }

  private Contents read(BuiltPage page) {
    Contents found = new Contents(new HashMap<>(), new HashMap<>(), new HashMap<>());
    Stream<String> ids =
        Stream.concat(
            page.sections().stream().flatMap(section -> section.ids().stream()),
            page.ids().stream().sorted());
    ids.distinct()
        .forEach(id -> found.ids().putIfAbsent(ReferencePages.spellingOf(id, page.address()), id));
    found.ids().remove("");
    new TreeMap<>(page.traits().leads())
        .forEach(
            (id, link) ->
                found.inherited().putIfAbsent(ReferencePages.spellingOf(id, page.address()), link));
    for (Section section : page.sections()) {
      Traces.Place place = new Traces.Place(page, section, isRepeat(page.address()));
      signsOf(section)
          .forEach(
              sign ->
                  found.sections().computeIfAbsent(sign, unused -> new ArrayList<>(1)).add(place));
    }
    return found;
  }

  private static Stream<String> signsOf(Section section) {
    Stream<String> title =
        section.title().length == 0 ? Stream.empty() : Stream.of(Arrays.toString(section.title()));
    return Stream.concat(section.ids().stream().map(id -> "#" + id), title);
  }
}
