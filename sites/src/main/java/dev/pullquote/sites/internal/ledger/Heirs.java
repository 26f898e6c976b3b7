package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Preference;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Finds the folders whose pages now stand under another: one that was renamed, a site that has
 * gained editions, or an edition that was retired. Their pages are looked for there first.
 */
final class Heirs {
  private static final int SAMPLE = 32;

  /** How alike two pages of the same path must be, for years of edits. */
  private static final double ALIKE = 0.1;

  /** The share of a folder's missing pages that must have such a twin in its heir. */
  private static final double ENOUGH = 0.3;

  /** An edition that nothing marks as a version must have more twins than two branch offices do. */
  private static final int TWINS_OF_UNNAMED = 5;

  private static final int MOST_NAMESAKES = 200;

  /** What a folder's path has become. A retired one's heir was there before. */
  record Heir(String from, String to, boolean isRetired) {
    String of(String page) {
      return to + page.substring(from.length());
    }
  }

  private final Ledger last;
  private final Build build;
  private final Preference preference;
  private final SortedSet<String> missing;

  /** For each old folder and each that may have taken its place, the pages there that are twins. */
  private final SortedMap<String, Map<String, List<String>>> twins = new TreeMap<>();

  private final Map<String, Heir> heirs = new HashMap<>();

  Heirs(Ledger last, SortedSet<String> missing, Build build, Catalogue now, Preference preference) {
    this.last = last;
    this.build = build;
    this.preference = preference;
    this.missing = missing;
    Map<String, List<BuiltPage>> byName =
        now.pages().stream()
            .collect(Collectors.groupingBy(page -> Addresses.nameOf(page.address())));
    for (String page : missing) {
      List<BuiltPage> namesakes = byName.getOrDefault(Addresses.nameOf(page), List.of());
      int[] sample = Section.sampleOf(last.pages().getOrDefault(page, List.of()), SAMPLE);
      for (BuiltPage other : namesakes.size() > MOST_NAMESAKES ? List.<BuiltPage>of() : namesakes) {
        if (Sets.likeness(sample, Section.sampleOf(other.sections(), SAMPLE)) >= ALIKE) {
          addTwin(page, other.address());
        }
      }
    }
    twins.forEach(
        (from, candidates) -> choose(from, candidates).ifPresent(heir -> heirs.put(from, heir)));
    // A version that has no path in common with the others is known by its name.
    for (List<String> family : last.editions().families()) {
      List<String> versions =
          family.stream()
              .filter(folder -> Preference.namesVersion(Addresses.nameOf(folder) + "/"))
              .toList();
      Optional<String> heir =
          versions.stream().filter(build::hasUnder).min(preference.forReaderOf(""));
      for (String from : versions) {
        heir.filter(to -> !build.hasUnder(from))
            .ifPresent(to -> heirs.putIfAbsent(from, new Heir(from, to, true)));
      }
    }
  }

  /** That of the outermost folder of a page that has one. */
  Optional<Heir> of(String page) {
    for (int end = 0; ; end = page.indexOf('/', end) + 1) {
      Heir heir = heirs.get(page.substring(0, end));
      if (heir != null || page.indexOf('/', end) < 0) {
        return Optional.ofNullable(heir);
      }
    }
  }

  private void addTwin(String old, String page) {
    for (int end = 0; end < old.length(); end = old.indexOf('/', end) + 1) {
      String rest = old.substring(end);
      if (("/" + page).endsWith("/" + rest)) {
        twins
            .computeIfAbsent(old.substring(0, end), unused -> new TreeMap<>())
            .computeIfAbsent(
                page.substring(0, page.length() - rest.length()), unused -> new ArrayList<>())
            .add(page);
        return;
      } else if (!rest.contains("/")) {
        return;
      }
    }
  }

  private Optional<Heir> choose(String from, Map<String, List<String>> candidates) {
    SortedSet<String> orphans = missing.subSet(from, from + Character.MAX_VALUE);
    int most = candidates.values().stream().mapToInt(List::size).max().orElseThrow();
    Map<Heir, List<String>> fit = new LinkedHashMap<>();
    candidates.forEach(
        (to, pages) -> {
          boolean isNew =
              2 * pages.stream().filter(page -> !last.pages().containsKey(page)).count()
                  > pages.size();
          boolean isRetired = !isNew && last.editions().arePeers(from, to) && !build.hasUnder(from);
          boolean isShown =
              isRetired
                  ? isVersion(from, to, pages)
                  : isNew && pages.size() > 1 && pages.size() >= ENOUGH * orphans.size();
          // Of a translation, only the pages that are not translated yet are twins.
          if (isShown && pages.size() >= ENOUGH * most) {
            fit.put(new Heir(from, to, isRetired), pages);
          }
        });
    Comparator<String> wanted =
        preference.forReaderOf(last.languages().getOrDefault(orphans.first(), ""));
    return fit.entrySet().stream()
        .min(
            Comparator.<Map.Entry<Heir, List<String>>, String>comparing(
                    each -> each.getValue().get(0), wanted)
                .thenComparingInt(each -> -each.getValue().size()))
        .map(Map.Entry::getKey);
  }

  private boolean isVersion(String from, String to, List<String> pages) {
    return Preference.namesVersion(from)
        || Preference.namesVersion(to)
        || from.startsWith(to)
        || pages.size() >= TWINS_OF_UNNAMED
        || pages.stream().anyMatch(preference::isOriginal);
  }
}
