package dev.pullquote.sites.internal.pages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The versions and languages of a site. They are found by their content: folders side by side, most
 * of whose pages are twins by their paths or by their words. The folder above may be one of them.
 * {@code index.js} in the page script asks them in the same way.
 *
 * @param families the folders that are editions of each other, each with a slash, the longest first
 */
public record Editions(List<List<String>> families) {
  /** For a site of which nothing is known. */
  public static final Editions NONE = new Editions(List.of());

  private static final int DEEPEST = 4;

  /** Two pages are twins if they share half of so many of their phrases. */
  private static final int SIGNS = 6;

  private static final int SIBLINGS_COMPARED = 8;

  /** Fewer twins than this show nothing unless their paths agree. */
  private static final int FEWEST_TWINS = 3;

  /** The share of its pages that the larger of two editions must have in the other. */
  private static final double OF_LARGER = 0.3;

  private static final double OF_VERSIONS = 0.15;

  /** A path inside a folder or a phrase, among the folders of one parent. */
  private record Sign(String parent, Object value) {}

  /** Of a build's listed pages. */
  public static Editions of(Build build, Editions earlier) {
    SortedMap<String, List<Section>> pages = new TreeMap<>();
    build.listed().forEach(page -> pages.put(page.address(), page.sections()));
    return of(pages, earlier);
  }

  /**
   * Of the pages with their sections. Those that an earlier build had stay while they have pages.
   */
  public static Editions of(SortedMap<String, List<Section>> pages, Editions earlier) {
    Map<String, List<List<Sign>>> signsByFolder = new TreeMap<>();
    Map<Sign, List<String>> holders = new HashMap<>();
    Map<String, Integer> twinsAbove = new HashMap<>();
    pages.forEach(
        (page, sections) -> {
          int[] phrases = Section.sampleOf(sections, SIGNS);
          for (String folder : foldersOf(page)) {
            String parent = parentOf(folder);
            String rest = page.substring(folder.length());
            List<Sign> signs = new ArrayList<>(List.of(new Sign(parent, rest)));
            Arrays.stream(phrases).forEach(phrase -> signs.add(new Sign(parent, phrase)));
            signs.forEach(
                sign -> holders.computeIfAbsent(sign, unused -> new ArrayList<>(2)).add(folder));
            signsByFolder.computeIfAbsent(folder, unused -> new ArrayList<>()).add(signs);
            twinsAbove.merge(folder, pages.containsKey(parent + rest) ? 1 : 0, Integer::sum);
          }
        });
    Map<String, Set<String>> families = new TreeMap<>();
    signsByFolder.forEach(
        (folder, signs) -> {
          String parent = parentOf(folder);
          Set<String> family = families.computeIfAbsent(parent, unused -> new TreeSet<>());
          int above = twinsAbove.getOrDefault(folder, 0);
          if (2 * above > signs.size()
              && (above >= FEWEST_TWINS
                  || above >= OF_LARGER * (under(pages, parent).size() - signs.size()))) {
            family.addAll(List.of(folder, parent));
          }
          twinsOf(folder, signs, holders)
              .forEach(
                  (sibling, twins) -> {
                    int size = requireNonNull(signsByFolder.get(sibling)).size();
                    // A part of one edition has its twins in all of another, which has the same
                    // part.
                    boolean isPart =
                        !under(pages, sibling + folder.substring(parent.length())).isEmpty()
                            || !under(pages, folder + sibling.substring(parent.length())).isEmpty();
                    boolean areMostlyTwins =
                        2 * twins > Math.min(size, signs.size())
                            && twins >= OF_LARGER * Math.max(size, signs.size());
                    // Years of rewriting leave fewer twins, and then the names must agree.
                    boolean areVersions =
                        twins >= Math.max(FEWEST_TWINS, OF_VERSIONS * Math.min(size, signs.size()))
                            && Stream.of(folder, sibling)
                                .allMatch(
                                    each ->
                                        Preference.namesVersion(each.substring(parent.length())));
                    if ((areMostlyTwins || areVersions) && !isPart) {
                      family.addAll(List.of(folder, sibling));
                    }
                  });
        });
    for (List<String> family : earlier.families) {
      String parent = parentOf(family.get(0));
      family.stream()
          .filter(folder -> !under(pages, folder).isEmpty())
          .forEach(families.computeIfAbsent(parent, unused -> new TreeSet<>())::add);
    }
    return new Editions(
        families.values().stream()
            .filter(family -> family.size() > 1)
            .map(
                family ->
                    family.stream()
                        .sorted(Comparator.comparingInt(String::length).reversed())
                        .toList())
            .toList());
  }

  /** How many of a folder's pages have a twin in each folder beside it. */
  private static Map<String, Integer> twinsOf(
      String folder, List<List<Sign>> pages, Map<Sign, List<String>> holders) {
    Map<String, Integer> byPath = new HashMap<>();
    Map<String, Integer> all = new HashMap<>();
    for (List<Sign> signs : pages) {
      Map<String, Integer> shared = new HashMap<>();
      for (int i = 0; i < signs.size(); i++) {
        List<String> others = requireNonNull(holders.get(signs.get(i)));
        List<String> some = others.subList(0, Math.min(others.size(), SIBLINGS_COMPARED));
        // What stands on several pages of a folder is the site's furniture.
        if (i == 0 || new HashSet<>(some).size() + 1 >= some.size()) {
          int weight = i == 0 ? SIGNS : 1;
          some.forEach(other -> shared.merge(other, weight, Integer::sum));
        }
        if (i == 0) {
          some.forEach(other -> byPath.merge(other, 1, Integer::sum));
        }
      }
      shared.forEach(
          (other, weight) -> all.merge(other, 2 * weight >= SIGNS ? 1 : 0, Integer::sum));
    }
    all.remove(folder);
    all.replaceAll((other, twins) -> twins >= FEWEST_TWINS ? twins : byPath.getOrDefault(other, 0));
    return all;
  }

  /** Every folder may have an index, and every package its summary, so those show nothing. */
  private static List<String> foldersOf(String page) {
    List<String> folders = new ArrayList<>();
    if (!ReferencePages.isListing(page) && !page.endsWith("package-summary.html")) {
      for (int end = page.indexOf('/') + 1;
          end > 0 && end < page.length() && folders.size() < DEEPEST;
          end = page.indexOf('/', end) + 1) {
        folders.add(page.substring(0, end));
      }
    }
    return folders;
  }

  private static String parentOf(String folder) {
    return folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
  }

  private static SortedMap<String, ?> under(SortedMap<String, ?> pages, String folder) {
    return pages.subMap(folder, folder + Character.MAX_VALUE);
  }

  /** Whether two addresses are in different editions of the same thing. */
  public boolean areApart(String one, String other) {
    for (List<String> family : families) {
      Optional<String> own = memberOf(family, one);
      if (own.isPresent()
          && memberOf(family, other).filter(folder -> !folder.equals(own.get())).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Whether two folders are editions of each other. */
  public boolean arePeers(String one, String other) {
    return families.stream().anyMatch(family -> family.contains(one) && family.contains(other));
  }

  /** What all pages of one edition have in common. */
  public String of(String address) {
    return families.stream()
        .flatMap(family -> memberOf(family, address).stream())
        .collect(Collectors.joining(" "));
  }

  private static Optional<String> memberOf(List<String> family, String address) {
    for (String folder : family) {
      if (address.startsWith(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }
}
