package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Preference;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import dev.pullquote.sites.internal.pages.Veils;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides where the pages and headings of one earlier build went, and enters that in a ledger. */
final class Succession {
  /** So many phrases show that a page has a copy of another's words. */
  private static final int COPIED = 2;

  private final Ledger last;
  private final Ledger ledger;
  private final Build build;
  private final Catalogue catalogue;
  private final Forwards forwards;
  private final Predicate<String> isExcluded;
  private final SortedSet<String> missingPages = new TreeSet<>();

  /** The sections that have lost an id, and the phrases that have left, by their pages. */
  private final Map<String, List<Section>> missing = new TreeMap<>();

  private final Map<String, int[]> departed = new TreeMap<>();
  private final Traces traces;
  private final Successors successors;
  private final Heirs heirs;
  private final Map<Optional<Heirs.Heir>, Past> pasts = new HashMap<>();
  private final SortedMap<String, Boolean> changes = new TreeMap<>();

  Succession(
      Ledger last,
      Ledger ledger,
      Build build,
      Catalogue catalogue,
      Forwards forwards,
      Predicate<String> isExcluded) {
    this.last = last;
    this.ledger = ledger;
    this.build = build;
    this.catalogue = catalogue;
    this.forwards = forwards;
    this.isExcluded = isExcluded;
    last.pages().forEach(this::compare);
    List<Section> sections = missing.values().stream().flatMap(List::stream).toList();
    Stream<int[]> phrases =
        Stream.of(
                sections.stream().map(Section::phrases),
                departed.values().stream(),
                ledger.sought().values().stream().map(Section::phrases))
            .flatMap(each -> each);
    traces = new Traces(phrases.flatMapToInt(Arrays::stream), catalogue);
    Preference preference = new Preference(catalogue.pages());
    Namesakes namesakes =
        new Namesakes(catalogue, sections.stream().map(Section::id).collect(Collectors.toSet()));
    successors = new Successors(build, catalogue.editions(), traces, namesakes, preference);
    heirs = new Heirs(last, missingPages, build, catalogue, preference);
  }

  private void compare(String page, List<Section> sections) {
    boolean isPageMissing = isMissing(page);
    if (isPageMissing) {
      missingPages.add(page);
    }
    List<Section> gone =
        sections.stream()
            .filter(section -> isPageMissing || !missingIdsOf(page, section).isEmpty())
            .toList();
    if (isPageMissing || !gone.isEmpty()) {
      missing.put(page, gone);
    }
    if (isPageMissing || build.leadsSomewhere(page)) {
      int[] own =
          Section.sampleOf(
              build.at(page).map(BuiltPage::sections).orElse(List.of()), Integer.MAX_VALUE);
      departed.put(
          page,
          Sets.filter(
              Section.sampleOf(sections, Integer.MAX_VALUE),
              phrase -> !Sets.contains(own, phrase)));
    }
  }

  /**
   * Returns the addresses that the earlier build had and this one lacks, each with whether its
   * successor is sure.
   *
   * @param settled the keys that a later ledger has a decision on, which stands
   */
  SortedMap<String, Boolean> decide(Set<String> settled, boolean isLatest) {
    if (isLatest) {
      seekAgain();
    }
    missing.forEach((page, sections) -> decide(page, sections, settled));
    departed.forEach(this::noteCopies);
    build.of(BuiltPage.Kind.UNLISTED).forEach(page -> keepPrivate(page.address()));
    return changes;
  }

  /** One bad build may make a page noindex, and the next rename it. */
  private void keepPrivate(String page) {
    if (isExcluded.test(page)) {
      return;
    }
    List<Section> sections = last.pages().getOrDefault(page, List.of());
    keep(page, sections);
    for (Section section : sections) {
      section.ids().forEach(id -> keep(Veils.keyOf(Addresses.of(page, id)), List.of(section)));
    }
  }

  private void decide(String page, List<Section> sections, Set<String> settled) {
    Optional<Heirs.Heir> heir = missingPages.contains(page) ? heirs.of(page) : Optional.empty();
    Past past = pasts.computeIfAbsent(heir, this::pastUnder);
    String place = heir.map(found -> found.of(page)).orElse(page);
    boolean isInherited = heir.isPresent() && build.leadsSomewhere(place);
    Optional<String> home = Optional.of(page);
    if (missingPages.contains(page)) {
      Optional<Successors.Move> move =
          isInherited
              ? Optional.of(new Successors.Move(place, true))
              : successors
                  .ofPage(place, sections, last.languages().getOrDefault(page, ""), past)
                  .or(() -> alreadyDecided(heir, place));
      enter(page, move, sections, settled);
      home =
          forwards
              .ruled(page)
              .or(() -> move.map(Successors.Move::to))
              .map(Addresses::pageOf)
              .filter(build::leadsSomewhere);
    }
    for (Section section : sections) {
      List<String> ids = missingIdsOf(page, section);
      if (!ids.isEmpty()) {
        Optional<String> homePage = home;
        Optional<Successors.Move> move =
            stillThere(isInherited ? place : page, section)
                .or(() -> successors.ofSection(place, section, homePage, past))
                .or(() -> alreadyDecided(heir, Addresses.of(place, section.id())));
        ids.forEach(id -> enter(Addresses.of(page, id), move, List.of(section), settled));
      }
    }
  }

  /** The heir of a retired edition may have had the address once, and its forward then holds. */
  private Optional<Successors.Move> alreadyDecided(Optional<Heirs.Heir> heir, String address) {
    return heir.filter(Heirs.Heir::isRetired)
        .flatMap(unused -> forwards.of(address))
        .filter(build::leadsSomewhere)
        .map(to -> new Successors.Move(to, false));
  }

  /** Under an heir, the folder that it took over counts as its past. */
  private Past pastUnder(Optional<Heirs.Heir> found) {
    Function<String, @Nullable List<Section>> pages = address -> last.pages().get(address);
    if (found.isEmpty()) {
      return new Past(pages, last.sought());
    }
    Heirs.Heir heir = found.get();
    return new Past(
        page -> {
          String old =
              page.startsWith(heir.to()) ? heir.from() + page.substring(heir.to().length()) : null;
          return old != null && (heir.isRetired() || missingPages.contains(old))
              ? last.pages().get(old)
              : last.pages().get(page);
        },
        Map.of());
  }

  private void enter(
      String address, Optional<Successors.Move> move, List<Section> sections, Set<String> settled) {
    String key = Veils.keyOf(address);
    boolean isSure = move.filter(Successors.Move::isSure).isPresent();
    changes.put(address, isSure);
    if (settled.contains(key)) {
      return;
    }
    ledger.decide(key, move.map(Successors.Move::to));
    if (!isSure) {
      keep(key, sections);
    }
  }

  private void keep(String key, List<Section> sections) {
    Keepsakes.of(sections).ifPresent(keepsake -> ledger.sought().put(key, keepsake));
  }

  /** What was lost in an earlier build goes where its words have now come back. */
  private void seekAgain() {
    Past past = pasts.computeIfAbsent(Optional.empty(), this::pastUnder);
    for (Map.Entry<String, Section> each : List.copyOf(ledger.sought().entrySet())) {
      String key = each.getKey();
      String page = Addresses.pageOf(key);
      Section trace = each.getValue();
      boolean isBack = build.live(key).isPresent() || isExcluded.test(page);
      Optional<Successors.Move> move = Optional.empty();
      if (!isBack && !Keepsakes.isSealed(trace) && !build.has(page, BuiltPage.Kind.UNLISTED)) {
        move =
            key.equals(page)
                ? successors.ofPage(page, List.of(trace), "", past)
                : successors.ofSection(page, trace, Optional.empty(), past);
      }
      // Any successor beats none, but only a sure one beats an earlier guess.
      boolean isSure = move.filter(Successors.Move::isSure).isPresent();
      if (isSure || (move.isPresent() && key.equals(page) && forwards.of(key).isEmpty())) {
        ledger.decide(key, move.map(Successors.Move::to));
      }
      if (isBack || isSure) {
        ledger.sought().remove(key);
      }
    }
  }

  /** A page that had another's words all along is a copy, until it gains some of them. */
  private void noteCopies(String page, int[] phrases) {
    if (phrases.length < COPIED
        || heirs.of(page).filter(unused -> missingPages.contains(page)).isPresent()) {
      return;
    }
    Past past = pasts.computeIfAbsent(Optional.empty(), this::pastUnder);
    Map<String, Integer> gained =
        traces.of(phrases, (place, phrase) -> !past.had(place, phrase)).byPage();
    SortedSet<String> copies = new TreeSet<>(ledger.copies().getOrDefault(page, List.of()));
    traces
        .of(phrases, past::had)
        .byPage()
        .forEach(
            (other, count) -> {
              if (count >= COPIED && !catalogue.editions().areApart(page, other)) {
                copies.add(other);
              }
            });
    copies.removeIf(other -> gained.getOrDefault(other, 0) >= COPIED);
    ledger
        .copies()
        .compute(page, (unused, earlier) -> copies.isEmpty() ? null : List.copyOf(copies));
  }

  private List<String> missingIdsOf(String page, Section section) {
    return section.ids().stream().filter(id -> isMissing(Addresses.of(page, id))).toList();
  }

  /** A section that has lost one of its ids may have kept another. */
  private Optional<Successors.Move> stillThere(String page, Section section) {
    return section.ids().stream()
        .map(id -> Addresses.of(page, id))
        .filter(build::leadsSomewhere)
        .findFirst()
        .map(to -> new Successors.Move(to, true));
  }

  /**
   * Whether an address needs a forward. One that is not public is none of the ledger's business.
   */
  private boolean isMissing(String address) {
    if (build.leadsSomewhere(address)) {
      return false;
    }
    String page = Addresses.pageOf(address);
    return !isExcluded.test(page)
        && build
            .at(page)
            .filter(file -> !file.isRemembered() && file.kind() != BuiltPage.Kind.REDIRECT)
            .isEmpty();
  }
}
