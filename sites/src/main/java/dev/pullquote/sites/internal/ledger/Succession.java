package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Section;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a build's ledger from the last one's. */
public final class Succession {
  /** Stands for the target of a redirect to another site. No address has a colon. */
  public static final String OFF_SITE = ":";

  private static final int MOST_HOPS = 20;

  private final Ledger last;
  private final Build build;
  private final Map<String, String> redirects;
  private final Predicate<String> isExcluded;

  /** Where the addresses went that the last build had and this one lacks. */
  private final SortedMap<String, Optional<String>> changes = new TreeMap<>();

  /**
   * Works out what has changed.
   *
   * @param redirects the site's own: for a page, the address that it leads to, or {@link #OFF_SITE}
   */
  public Succession(
      Ledger last,
      Build build,
      Catalogue catalogue,
      Map<String, String> redirects,
      Predicate<String> isExcluded) {
    this.last = last;
    this.build = build;
    this.redirects = redirects;
    this.isExcluded = isExcluded;
    Map<String, List<Section>> missing = new TreeMap<>();
    last.pages().forEach((page, sections) -> missing.put(page, missingOf(page, sections)));
    Successors successors =
        new Successors(last, missing.values().stream().flatMap(List::stream).toList(), catalogue);
    missing.forEach((page, sections) -> addChanges(page, sections, successors));
  }

  /** Where the addresses went that the last build had and this one lacks. */
  public SortedMap<String, Optional<String>> changes() {
    return changes;
  }

  /** This build's, with the forwards of all before it. */
  public Ledger ledger() {
    Ledger ledger = Ledger.empty();
    build.listed().forEach(page -> ledger.pages().put(page.address(), Ledger.sketchOf(page)));
    for (BuiltPage page : build.of(BuiltPage.Kind.UNREADABLE)) {
      List<Section> known = last.pages().get(page.address());
      if (known != null) {
        ledger.pages().put(page.address(), known);
      }
    }
    last.forwards()
        .forEach(
            (from, to) -> {
              if (isMissing(from)) {
                ledger.forwards().put(from, to.flatMap(this::today));
              }
            });
    for (String page : redirects.keySet()) {
      if (isMissing(page)) {
        redirectOf(page).ifPresent(to -> ledger.forwards().put(page, Optional.of(to)));
      }
    }
    ledger.forwards().putAll(changes);
    return ledger;
  }

  private List<Section> missingOf(String page, List<Section> sections) {
    if (isMissing(page)) {
      return sections;
    }
    return sections.stream().filter(section -> !missingIdsOf(page, section).isEmpty()).toList();
  }

  private List<String> missingIdsOf(String page, Section section) {
    return section.ids().stream().filter(id -> isMissing(Addresses.of(page, id))).toList();
  }

  private void addChanges(String page, List<Section> missing, Successors successors) {
    Optional<String> home = Optional.of(page);
    if (isMissing(page)) {
      home = redirectOf(page).or(() -> successors.ofPage(page, missing));
      changes.put(page, home);
    }
    Optional<String> homePage = home.map(Addresses::pageOf);
    for (Section section : missing) {
      Optional<String> successor =
          stillThere(page, section).or(() -> successors.ofSection(page, section, homePage));
      missingIdsOf(page, section).forEach(id -> changes.put(Addresses.of(page, id), successor));
    }
  }

  /** A section that has lost one of its ids may have kept another. */
  private Optional<String> stillThere(String page, Section section) {
    return section.ids().stream()
        .map(id -> Addresses.of(page, id))
        .filter(build::leadsSomewhere)
        .findFirst();
  }

  /**
   * Whether an address needs a forward. One that is unlisted, or that the site redirects to another
   * site, is none of the ledger's business.
   */
  private boolean isMissing(String address) {
    String page = Addresses.pageOf(address);
    if (isExcluded.test(page) || build.leadsSomewhere(address)) {
      return false;
    }
    if (build.has(page, BuiltPage.Kind.LISTED)) {
      return true;
    }
    if (redirects.containsKey(page)) {
      String target = endOfRedirects(page);
      return !target.equals(OFF_SITE)
          && !build.has(Addresses.pageOf(target), BuiltPage.Kind.UNLISTED);
    }
    return build.at(page).isEmpty();
  }

  /** Where the site's own redirects lead from a page, if that is anywhere. */
  private Optional<String> redirectOf(String page) {
    if (!redirects.containsKey(page)) {
      return Optional.empty();
    }
    String target = endOfRedirects(page);
    return Stream.of(target, Addresses.pageOf(target)).filter(build::leadsSomewhere).findFirst();
  }

  private String endOfRedirects(String page) {
    String target = page;
    for (int hops = 0;
        hops < MOST_HOPS && !build.leadsSomewhere(Addresses.pageOf(target));
        hops++) {
      target = redirects.getOrDefault(Addresses.pageOf(target), target);
    }
    return target;
  }

  /** Where an address of the last build is now. */
  private Optional<String> today(String address) {
    String page = Addresses.pageOf(address);
    if (build.leadsSomewhere(address) || build.has(page, BuiltPage.Kind.UNREADABLE)) {
      return Optional.of(address);
    }
    // An id that is no section's, as a redirect may name, goes where its page went.
    return changes.getOrDefault(
        address, changes.getOrDefault(page, Optional.of(page).filter(build::leadsSomewhere)));
  }
}
