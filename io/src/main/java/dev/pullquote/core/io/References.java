package dev.pullquote.core.io;

import dev.pullquote.text.Urls;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Resolves a reference against a URL as browsers do (WHATWG URL), which {@link URI#resolve} does
 * not.
 */
public final class References {
  private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]*:");

  private References() {}

  /** Without a fragment; empty unless the result is an http or https URL. */
  public static Optional<URI> resolve(URI base, String given) {
    String[] parts = Urls.withoutFragment(given.strip().replaceAll("[\t\n\r]", "")).split("\\?", 2);
    String path = parts[0].replace('\\', '/');
    String absolute = absolute(base, path);
    String kept = path.isEmpty() && base.getRawQuery() != null ? "?" + base.getRawQuery() : "";
    String query = parts.length > 1 ? "?" + parts[1] : kept;
    try {
      return Urls.normalize(absolute)
          .map(References::withoutDotSegments)
          .map(url -> URI.create(url + Urls.legalize(query)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** A path that climbs above the root stays at the root. */
  private static String withoutDotSegments(String url) {
    int root = url.indexOf('/', "https://".length());
    Deque<String> kept = new ArrayDeque<>();
    String[] segments = url.substring(root + 1).split("/", -1);
    for (int i = 0; i < segments.length; i++) {
      String dots = segments[i].replaceAll("(?i)%2e", ".");
      if (dots.equals("..")) {
        kept.pollLast();
      }
      if (!dots.equals(".") && !dots.equals("..")) {
        kept.add(segments[i]);
      } else if (i == segments.length - 1) {
        kept.add("");
      }
    }
    return url.substring(0, root + 1) + String.join("/", kept);
  }

  private static String absolute(URI base, String path) {
    String origin = base.getScheme() + "://" + base.getRawAuthority();
    String own = Objects.toString(base.getRawPath(), "");
    if (SCHEME.matcher(path).lookingAt()) {
      return path;
    } else if (path.startsWith("//")) {
      return base.getScheme() + ":" + path;
    } else if (path.startsWith("/")) {
      return origin + path;
    }
    return origin + (path.isEmpty() ? own : "/" + own.replaceAll("^/|[^/]*$", "") + path);
  }
}
