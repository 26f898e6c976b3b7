package dev.pullquote.web;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Sharer;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Urls;
import dev.pullquote.web.internal.script.Bundle;
import dev.pullquote.web.internal.script.SiteDescription;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The page script as files for any static host, with a facade's sharers, scope and tracking
 * parameters in it. Immutable.
 *
 * <pre>{@code
 * Map<String, String> files = PageScript.of(Pullquote.create()).files();
 * }</pre>
 */
public final class PageScript {
  private final Pullquote pullquote;
  private final Map<String, Object> site;

  private PageScript(Pullquote pullquote, Map<String, Object> site) {
    this.pullquote = pullquote;
    this.site = site;
  }

  /** A script that needs no server. */
  public static PageScript of(Pullquote pullquote) {
    return new PageScript(pullquote, SiteDescription.of(pullquote));
  }

  /**
   * A copy that asks a {@link PullquoteServlet} what it has to add.
   *
   * @param url where the servlet is mounted: an http or https URL, or a path on the pages' own host
   * @param ownSharers whether to offer only this facade's sharers, and not the servlet's
   */
  public PageScript withEndpoint(String url, boolean ownSharers) {
    Map<String, Object> more = new LinkedHashMap<>(site);
    String mount =
        url.startsWith("/") && !url.startsWith("//") ? Urls.legalize(url) : Urls.require(url);
    if (mount.contains("?") || mount.contains("#")) {
      throw new BadInputException(url + " is more than a servlet's address; leave out its query");
    }
    more.put("endpoint", mount);
    if (ownSharers) {
      more.put("only", pullquote.plugins(Sharer.class).stream().map(Sharer::name).toList());
    }
    return new PageScript(pullquote, more);
  }

  /**
   * The names of the sharers that only a servlet can offer: those without a template, or with their
   * own {@code active} or {@code render}.
   */
  public List<String> sharersThatNeedServer() {
    return pullquote.plugins(Sharer.class).stream()
        .filter(sharer -> !SiteDescription.isData(sharer))
        .map(Sharer::name)
        .toList();
  }

  /** Each file's text by its name. They belong in one folder, in UTF-8. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    Bundle.NAMES.forEach(name -> files.put(name, Bundle.file(name, site)));
    return files;
  }

  /** As {@link #files}, but with no popover: the script only follows links. */
  public static Map<String, String> filesWithoutPopover() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("pullquote.js", Bundle.file("pullquote-forwarding.js", Map.of()));
    for (String part : List.of("arrival", "languages", "redirect")) {
      files.put("pullquote-" + part + ".js", Bundle.file("pullquote-" + part + ".js", Map.of()));
    }
    return files;
  }
}
