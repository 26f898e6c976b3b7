package dev.pullquote.sites.internal.output;

import dev.pullquote.core.io.HtmlHead;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Refresh;
import dev.pullquote.text.Markup;
import dev.pullquote.text.Urls;
import java.net.URI;
import java.util.Optional;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Puts the script's tag into pages, and a tag that keeps the fragment into redirect pages.
 * Thread-safe.
 */
public final class Tags {
  /** From the site's root. */
  public static final String SCRIPT = "pullquote/pullquote.js";

  /** As an earlier run wrote it, perhaps for another base path. */
  private static final Pattern OWN =
      Pattern.compile(
          "<script type=\"module\" src=\"[^\"]*\" data-heal data-site(?:=\"404\")?></script>");

  private static final Pattern OWN_REDIRECT =
      Pattern.compile("<script src=\"[^\"]*/pullquote-redirect\\.js\"[^>]*></script>");

  private static final Pattern ANY_SCRIPT =
      Pattern.compile("(?i)(?:^|/)pullquote[\\w.@-]*\\.js(?:\\?|$)");

  private final URI root;
  private final String source;
  private final SortedSet<String> otherScripts = new ConcurrentSkipListSet<>();

  Tags(URI root) {
    this.root = root;
    source = root.getRawPath() + SCRIPT;
  }

  String tag(boolean isNotFoundPage) {
    String site = isNotFoundPage ? "data-site=\"404\"" : "data-site";
    return "<script type=\"module\" src=\""
        + Markup.escape(source)
        + "\" data-heal "
        + site
        + "></script>";
  }

  /** The copies of the script that pages load in place of the site's own. */
  SortedSet<String> otherScripts() {
    return otherScripts;
  }

  /** A page's bytes as they should be. */
  byte[] applied(BuiltPage page, byte[] bytes) {
    HtmlHead head = new HtmlHead(bytes);
    if (page.kind() == BuiltPage.Kind.REDIRECT) {
      var earlier = OWN_REDIRECT.matcher(head.text());
      String tag =
          redirectTo(page.traits().redirect(), Refresh.keepsFragment(Jsoup.parse(head.text())));
      return earlier.find()
          ? head.replacing(earlier.start(), earlier.end(), tag)
          : head.withFirst(tag);
    }
    String tag = tag(page.kind() == BuiltPage.Kind.NOT_FOUND);
    Optional<Element> present = tagIn(head.text());
    if (present.isEmpty()) {
      return head.with(tag);
    }
    Element script = present.get();
    int start = script.sourceRange().startPos();
    var own = OWN.matcher(head.text()).region(start, head.text().length());
    if (own.lookingAt()) {
      return head.replacing(start, own.end(), tag);
    }
    String loaded =
        Addresses.resolve(root, page.address(), script.attr("src")).orElse(script.attr("src"));
    if (!loaded.equals(SCRIPT)) {
      otherScripts.add(loaded);
    }
    return bytes;
  }

  /** One in a comment or in an example of code is none. */
  private static Optional<Element> tagIn(String html) {
    if (!html.contains("pullquote") && !html.contains("data-heal")) {
      return Optional.empty();
    }
    return Jsoup.parse(html, Parser.htmlParser().setTrackPosition(true))
        .select("script[src]")
        .stream()
        .filter(
            script -> script.hasAttr("data-heal") || ANY_SCRIPT.matcher(script.attr("src")).find())
        .findFirst();
  }

  /**
   * A page that keeps the fragment redirects by itself, and the script only has the reader told.
   */
  private String redirectTo(String target, boolean keepsFragment) {
    return "<script src=\""
        + Markup.escape(root.getRawPath())
        + "pullquote/pullquote-redirect.js\" data-to=\""
        + Markup.escape(Urls.escape(target, "/-._~%?=&:@!$()*+,;#[]"))
        + (keepsFragment ? "\" data-keeps" : "\"")
        + "></script>";
  }
}
