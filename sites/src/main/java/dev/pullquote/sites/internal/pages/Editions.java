package dev.pullquote.sites.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The versions and languages of a site. One is a folder that is named like one, and most of whose
 * pages are also in a folder beside it or in the one above it.
 *
 * @param folders each with a slash at its end, the longest first
 */
public record Editions(List<String> folders) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?<=^|/)(?:[a-z]{2}(?:[-_][a-z]{2,4})?|(?:v|version-?)?\\d{1,2}(?:\\.[\\dx]+)*"
              + "|latest|stable|next|dev|main|master|nightly|beta|current)/");

  public static Editions of(List<BuiltPage> pages) {
    Map<String, List<String>> pagesByFolder = new TreeMap<>();
    Map<String, Integer> twins = new HashMap<>();
    for (BuiltPage page : pages) {
      String address = page.address();
      twins.merge(address, 1, Integer::sum);
      for (MatchResult name : NAME.matcher(address).results().toList()) {
        String withoutFolder = address.substring(0, name.start()) + address.substring(name.end());
        twins.merge(withoutFolder, 1, Integer::sum);
        pagesByFolder
            .computeIfAbsent(address.substring(0, name.end()), unused -> new ArrayList<>())
            .add(withoutFolder);
      }
    }
    List<String> folders = new ArrayList<>();
    pagesByFolder.forEach(
        (folder, inside) -> {
          // Every folder may have an index, so that shows nothing.
          List<String> telling = inside.stream().filter(page -> !isIndexOf(folder, page)).toList();
          long twinned = telling.stream().filter(page -> twins.getOrDefault(page, 0) > 1).count();
          if (twinned > 0 && 2 * twinned >= telling.size()) {
            folders.add(folder);
          }
        });
    folders.sort(Comparator.comparingInt(String::length).reversed());
    return new Editions(folders);
  }

  private static boolean isIndexOf(String folder, String withoutFolder) {
    return folder.startsWith(withoutFolder);
  }

  /** The folder of an address's edition; the empty string if it is in none. */
  public String of(String address) {
    return folders.stream().filter(address::startsWith).findFirst().orElse("");
  }
}
