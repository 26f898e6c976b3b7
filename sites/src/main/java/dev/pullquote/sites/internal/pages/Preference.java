package dev.pullquote.sites.internal.pages;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which of several copies of a page a reader wants, when the old link does not say. */
public final class Preference {
  private static final Pattern CURRENT = Pattern.compile("(?i)(?:^|/)(?:latest|stable|current)/");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:^|/)(?:v|version-?)?(\\d{1,6}(?:[._]\\d{1,6})*)(?:\\.x)?/");

  private final Map<String, BuiltPage> pages = new HashMap<>();

  /** The ends of the links by which pages call another their original. */
  private final Set<String> originals = new HashSet<>();

  public Preference(List<BuiltPage> all) {
    all.forEach(page -> pages.put(page.address(), page));
    for (BuiltPage page : all) {
      String link = Addresses.ofLink(page.traits().canonical());
      for (int slash = link.indexOf('/'); slash >= 0; slash = link.indexOf('/', slash + 1)) {
        String end = link.substring(slash + 1);
        if (pages.containsKey(end)) {
          if (!end.equals(page.address())) {
            originals.add(end);
          }
          break;
        }
      }
    }
  }

  /** Whether a path has a folder that is named as versions are. */
  public static boolean namesVersion(String path) {
    return CURRENT.matcher(path).find() || NUMBER.matcher(path).find();
  }

  /** Whether other pages call this one canonical. */
  public boolean isOriginal(String page) {
    return originals.contains(page);
  }

  /**
   * Puts first the page in a language, then the one that its copies call canonical, then that under
   * {@code latest} or {@code stable}, and then the newest.
   */
  public Comparator<String> forReaderOf(String language) {
    return Comparator.<String, Boolean>comparing(page -> !isIn(language, page))
        .thenComparing(page -> !isOriginal(page))
        .thenComparing(page -> !CURRENT.matcher(page).find())
        .thenComparing(Preference::versionOf, (one, other) -> Arrays.compare(other, one));
  }

  private boolean isIn(String language, String address) {
    BuiltPage page = pages.get(address);
    String wanted = language.isEmpty() ? "en" : language;
    String own = page == null ? "" : page.traits().language();
    return own.isEmpty()
        ? ("/" + address).contains("/" + wanted + "/")
        : primaryOf(own).equals(primaryOf(wanted));
  }

  private static String primaryOf(String tag) {
    return tag.toLowerCase(Locale.ROOT).split("[-_]", 2)[0];
  }

  private static int[] versionOf(String address) {
    var number = NUMBER.matcher(address);
    return number.find()
        ? Stream.of(number.group(1).split("[._]")).mapToInt(Integer::parseInt).toArray()
        : new int[0];
  }
}
