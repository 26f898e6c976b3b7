package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.text.Urls;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Settles the URL of a site's root, from all that says what it is. */
public final class Roots {
  private Roots() {}

  /**
   * Empty if nothing says.
   *
   * @param stated by the option that gave each, the most trusted first
   * @throws BadInputException if their paths differ
   */
  public static Optional<URI> of(Map<String, URI> stated, Collection<BuiltPage> pages) {
    Optional<URI> canonical = namedBy(pages);
    if (stated.isEmpty()) {
      return canonical;
    }
    Map.Entry<String, URI> first = stated.entrySet().iterator().next();
    String path = first.getValue().getRawPath();
    Map<String, URI> all = new LinkedHashMap<>(stated);
    // One version's pages often call another's canonical.
    canonical
        .filter(root -> !isSibling(root.getRawPath(), path))
        .ifPresent(root -> all.put("the pages' canonical links", root));
    all.forEach(
        (source, root) -> {
          if (!root.getRawPath().equals(path)) {
            throw new BadInputException(
                "the site is under "
                    + path
                    + " by "
                    + first.getKey()
                    + ", but under "
                    + root.getRawPath()
                    + " by "
                    + source
                    + "; give the same base path in both");
          }
        });
    // A generator writes absolute links with the host of its canonical ones.
    return canonical
        .filter(
            root ->
                root.getRawPath().equals(path)
                    && !root.getHost().equals(Addresses.NO_HOST.getHost()))
        .or(() -> Optional.of(first.getValue()));
  }

  private static boolean isSibling(String one, String other) {
    String parent = one.replaceFirst("[^/]+/$", "");
    return !one.equals("/")
        && !other.equals("/")
        && parent.equals(other.replaceFirst("[^/]+/$", ""))
        && Preference.namesVersion(one);
  }

  /** What stands before their own addresses in most canonical links. */
  private static Optional<URI> namedBy(Collection<BuiltPage> pages) {
    Map<URI, Integer> votes = new HashMap<>();
    int voters = 0;
    for (BuiltPage page : pages) {
      String link = page.traits().canonical();
      Optional<String> url =
          Urls.normalize(link.matches("/(?!/).*") ? Addresses.NO_HOST + link.substring(1) : link);
      if (url.isPresent() && page.traits().redirect().isEmpty()) {
        URI canonical = URI.create(url.get());
        String path =
            Addresses.stemOf(Addresses.ofLink(canonical.getRawPath())).replaceFirst("/index$", "");
        String own = page.address().isEmpty() ? "" : "/" + Addresses.stemOf(page.address());
        if (canonical.getHost() != null && path.endsWith(own)) {
          votes.merge(
              canonical.resolve(path.substring(0, path.length() - own.length()) + "/"),
              1,
              Integer::sum);
          voters++;
        }
      }
    }
    // A home page alone may call any version's home its canonical one.
    int needed =
        Math.max(
            voters / 2,
            pages.size() > 1 && voters == 1 && pages.stream().anyMatch(Roots::isHomeWithLink)
                ? 1
                : 0);
    return votes.entrySet().stream()
        .filter(vote -> vote.getValue() > needed)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static boolean isHomeWithLink(BuiltPage page) {
    return page.address().isEmpty() && Preference.namesVersion(page.traits().canonical());
  }
}
