package dev.pullquote.sites.internal.pages;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The {@code meta} refresh by which a generator's redirect page sends its reader on. */
public final class Refresh {
  /** A page that waits longer, or that says more, is there to be read. */
  private static final int MOST_SECONDS = 10;

  private static final int MOST_CHARACTERS = 600;

  private static final Pattern CONTENT =
      Pattern.compile(
          "(?is)\\s*+(\\d{1,4})[\\d.]*+\\s*+[;,]\\s*+(?:url\\s*+=\\s*+)?(['\"]?)(.+?)\\2?\\s*");
  private static final Pattern OTHER_SCHEME = Pattern.compile("(?is)(?!https?:)[^/?#]*:.*");

  private Refresh() {}

  /** Where a page leads, as it gives that, if it is a redirect page. */
  public static Optional<String> targetOf(Document page) {
    for (Element meta : page.getElementsByTag("meta")) {
      var content = CONTENT.matcher(meta.attr("content"));
      if (meta.attr("http-equiv").equalsIgnoreCase("refresh") && content.matches()) {
        String target = content.group(3);
        // Without a script to do the same, one in noscript is an application's fallback.
        boolean isFallback = meta.closest("noscript") != null && !hasScriptWith(page, "location");
        boolean redirects =
            Integer.parseInt(content.group(1)) <= MOST_SECONDS
                && !isFallback
                && !target.startsWith("#")
                && !OTHER_SCHEME.matcher(target).matches()
                && page.body().text().length() <= MOST_CHARACTERS;
        return redirects ? Optional.of(target) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Whether a redirect page takes the reader's fragment along. */
  public static boolean keepsFragment(Document page) {
    return hasScriptWith(page, "location.hash");
  }

  private static boolean hasScriptWith(Document page, String code) {
    return page.getElementsByTag("script").stream()
        .anyMatch(script -> script.data().contains(code));
  }
}
