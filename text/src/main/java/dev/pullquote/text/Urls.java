package dev.pullquote.text;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.internal.WebUrls;
import java.util.Optional;

/** Web addresses as text. */
public final class Urls {
  /** What separates a URL's fragment from its directives. */
  public static final String DIRECTIVES = WebUrls.DIRECTIVES;

  private Urls() {}

  /**
   * An address in ASCII, with a slash after a bare host, and without credentials or directives.
   *
   * @throws BadInputException unless it is an http or https URL
   */
  public static String require(String url) {
    return HostNames.inAscii(WebUrls.require(url));
  }

  /** As {@link #require}, but empty for anything else. */
  public static Optional<String> normalize(String url) {
    return WebUrls.normalize(url).map(HostNames::inAscii);
  }

  /** What follows the {@link #DIRECTIVES} of a URL or a fragment, if it has them. */
  public static Optional<String> directivesIn(String link) {
    int at = link.indexOf(DIRECTIVES, Math.max(0, link.indexOf('#')));
    return at < 0 ? Optional.empty() : Optional.of(link.substring(at + DIRECTIVES.length()));
  }

  /** A URL or a fragment up to its {@link #DIRECTIVES}. */
  public static String withoutDirectives(String link) {
    return link.substring(
        0,
        link.length()
            - directivesIn(link).map(rest -> DIRECTIVES.length() + rest.length()).orElse(0));
  }

  /** An address with directives, which start a fragment if it has none. */
  public static String withDirectives(String address, String directives) {
    return address + (address.contains("#") ? "" : "#") + DIRECTIVES + directives;
  }

  /** From the URL's {@code #} on; the empty string if it has none. */
  public static String fragmentOf(String url) {
    return url.substring(withoutFragment(url).length());
  }

  /** The URL up to its {@code #}. */
  public static String withoutFragment(String url) {
    int hash = url.indexOf('#');
    return hash < 0 ? url : url.substring(0, hash);
  }

  /**
   * Joins a text directive's terms, which are percent-encoded already. An empty one is left out.
   */
  public static String textDirective(String prefix, String start, String end, String suffix) {
    return "text="
        + (prefix.isEmpty() ? "" : prefix + "-,")
        + start
        + (end.isEmpty() ? "" : "," + end)
        + (suffix.isEmpty() ? "" : ",-" + suffix);
  }

  /** Escapes what a path, query or fragment may not hold, and leaves existing escapes. */
  public static String legalize(String part) {
    return WebUrls.legalize(part);
  }

  /** Percent-encodes all but ASCII letters, digits and the given ASCII marks. */
  public static String escape(String text, String keep) {
    return WebUrls.escape(text, keep);
  }
}
