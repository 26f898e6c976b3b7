package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.Percent;
import dev.pullquote.text.Urls;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An address is a page's path from the site's root, perhaps with {@code #} and an id. All but
 * {@code /-._~}, letters and digits is percent-encoded, and {@code index.html} is left out. So the
 * home page's is the empty string. {@code addresses.js} in the page script is the same.
 */
public final class Addresses {
  /** Stands for a root whose host is not known, so that no absolute URL is on the site. */
  public static final URI NO_HOST = URI.create("https://site.invalid/");

  private static final Pattern INDEX = Pattern.compile("(?<=^|/)index\\.html$");
  private static final List<String> ENDINGS = List.of("/", ".html", ".htm");

  private Addresses() {}

  /**
   * A site's URL, with a slash at its end.
   *
   * @throws BadInputException unless it is an http or https URL
   */
  public static URI rootOf(String url) {
    String root = INDEX.matcher(Urls.require(url).split("[?#]", 2)[0]).replaceFirst("");
    return URI.create(root.replaceFirst("/*$", "/")).normalize();
  }

  /** The decoded path of a page's file. */
  public static String fileOf(String page) {
    String path = Percent.decode(page);
    return path.isEmpty() || path.endsWith("/") ? path + "index.html" : path;
  }

  /** Of a decoded path from the site's root. */
  public static String ofPath(String path) {
    return Urls.escape(INDEX.matcher(path).replaceFirst(""), "/-._~");
  }

  /**
   * Of a path from the site's root and a fragment, however they are escaped. A query is dropped.
   */
  public static String ofLink(String link) {
    String path = Urls.withoutFragment(link).split("\\?", 2)[0];
    return of(ofPath(Percent.decode(path)), idOf(link));
  }

  /** With a decoded id, which may be empty. */
  public static String of(String page, String id) {
    return id.isEmpty() ? page : page + "#" + Percent.encode(id);
  }

  public static String pageOf(String address) {
    return Urls.withoutFragment(address);
  }

  /** Decoded; the empty string if there is none. */
  public static String idOf(String address) {
    int hash = address.indexOf('#');
    return hash < 0 ? "" : Percent.decode(address.substring(hash + 1));
  }

  /** What {@code a}, {@code a/} and {@code a.html} have in common. */
  public static String stemOf(String page) {
    for (String ending : ENDINGS) {
      if (page.endsWith(ending)) {
        return page.substring(0, page.length() - ending.length());
      }
    }
    return page;
  }

  /** The last part of the stem, which copies of a page in other versions and languages share. */
  public static String nameOf(String page) {
    String stem = stemOf(page);
    return stem.substring(stem.lastIndexOf('/') + 1);
  }

  /** The pages that hosts serve for a path, the likeliest first. */
  public static List<String> spellingsOf(String page) {
    if (stemOf(page).equals(page)) {
      return List.of(page, page + ".html", page + "/");
    }
    return List.of(page);
  }

  /** The parts that two pages' stems share, less half of those that only one has. */
  public static double likeness(String one, String other) {
    List<String> parts = List.of(stemOf(one).split("/", -1));
    List<String> others = List.of(stemOf(other).split("/", -1));
    long shared = parts.stream().filter(others::contains).count();
    return shared - (parts.size() + others.size() - 2 * shared) / 2.0;
  }

  /** The address that a reference on a page leads to, unless that is off the site. */
  public static Optional<String> resolve(URI root, String page, String reference) {
    try {
      URI target =
          root.resolve("./" + page).resolve(Urls.legalize(Urls.withoutFragment(reference)));
      String path = Objects.toString(target.getRawPath(), "");
      boolean isOnSite =
          Objects.equals(target.getRawAuthority(), root.getRawAuthority())
              && (path + "/").startsWith(root.getRawPath());
      if (!isOnSite) {
        return Optional.empty();
      }
      String rest = path.substring(Math.min(path.length(), root.getRawPath().length()));
      return Optional.of(of(ofLink(rest), idOf(reference)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** A host's pattern for paths. Each star and each {@code :name} in it is a group. */
  public static Pattern patternOf(String path) {
    String regex =
        Pattern.compile("\\*|:[a-zA-Z]\\w*|[^*:]+|:")
            .matcher(path)
            .results()
            .map(MatchResult::group)
            .map(token -> token.equals("*") ? "(.*)" : partOf(token))
            .collect(Collectors.joining());
    return Pattern.compile(regex);
  }

  private static String partOf(String token) {
    return token.matches(":.+")
        ? "([^/]+)"
        : Pattern.quote(Urls.escape(Percent.decode(token), "/-._~"));
  }
}
