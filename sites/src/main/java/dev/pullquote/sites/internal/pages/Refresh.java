package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.Percent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * The {@code meta} refresh, or the script, by which a generator's redirect page sends its reader
 * on.
 */
public final class Refresh {
  /** A page that waits longer, or that says more, is there to be read. */
  private static final int MOST_SECONDS = 10;

  private static final int MOST_CHARACTERS = 600;

  private static final Pattern CONTENT =
      Pattern.compile(
          "(?is)\\s*+(\\d{1,4})[\\d.]*+(?:\\s*+[;,]|\\s)\\s*+(?:url\\s*+=\\s*+)?(['\"]?)(.+?)\\2?\\s*");

  /** A script that does nothing else. */
  private static final Pattern SCRIPT =
      Pattern.compile(
          "\\s*+(?:(?:window|document|self|top)\\.)?location(?:(?:\\.href)?\\s*+=|\\.(?:replace|assign)\\()\\s*+['\"]([^'\"\\\\]++)['\"]"
              + "(?:\\s*+\\+\\s*+(?:window\\.)?location\\.\\w++)*+[\\s);]*+");

  private static final Pattern OTHER_SCHEME = Pattern.compile("(?is)(?!https?:)[^/?#]*:.*");
  private static final Pattern FRAGMENT_MAP = Pattern.compile("fragmentMap\\s*+=\\s*+\\{([^}]*+)}");
  private static final Pattern MAPPING = Pattern.compile("\"#([^\"]++)\"\\s*+:\\s*+\"([^\"]++)\"");

  private Refresh() {}

  /** Where a page leads, as it gives that, if it is a redirect page. */
  public static Optional<String> targetOf(Document page) {
    Inventory found = new Inventory(page);
    return targetOf(page, found.metas(), found.scripts());
  }

  static Optional<String> targetOf(Document page, List<Element> metas, List<String> scripts) {
    Stream<String> byMeta = metas.stream().flatMap(meta -> targetOf(meta, scripts).stream());
    Stream<String> byScript =
        scripts.stream()
            .map(SCRIPT::matcher)
            .filter(script -> script.matches())
            .map(script -> script.group(1));
    return Stream.concat(byMeta, byScript)
        .filter(target -> !target.startsWith("#") && !OTHER_SCHEME.matcher(target).matches())
        .findFirst()
        .filter(target -> page.body().text().length() <= MOST_CHARACTERS);
  }

  private static Optional<String> targetOf(Element meta, List<String> scripts) {
    var content = CONTENT.matcher(meta.attr("content"));
    if (!meta.attr("http-equiv").equalsIgnoreCase("refresh") || !content.matches()) {
      return Optional.empty();
    }
    // Without a script to do the same, one in noscript is an application's fallback.
    boolean isFallback =
        meta.closest("noscript") != null
            && scripts.stream().noneMatch(code -> code.contains("location"));
    return Optional.of(content.group(3))
        .filter(target -> !isFallback && Integer.parseInt(content.group(1)) <= MOST_SECONDS);
  }

  /** Where the author of an mdBook has said that a page's headings went, by their ids. */
  static Map<String, String> fragmentMapIn(List<String> scripts) {
    return scripts.stream()
        .flatMap(code -> FRAGMENT_MAP.matcher(code).results())
        .flatMap(map -> MAPPING.matcher(map.group(1)).results())
        .collect(
            Collectors.toMap(
                pair -> Percent.decode(pair.group(1)),
                pair -> pair.group(2),
                (first, second) -> first));
  }

  /** Whether a redirect page takes the reader's fragment along. */
  public static boolean keepsFragment(Document page) {
    return new Inventory(page).scripts().stream().anyMatch(code -> code.contains("location.hash"));
  }
}
