package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Page;
import dev.pullquote.api.Structure;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.core.Pullquote;
import dev.pullquote.sites.Site;
import dev.pullquote.text.Urls;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Finds out whether a link's passage is on another page of its site. Thread-safe. */
final class Moves {
  /** How many folders above a page that is not there a site's root is looked for in. */
  private static final int MOST_LEVELS = 6;

  private final Pullquote pullquote;
  private final Judge judge;
  private final Routes routes;
  private final Reach reach;
  private final @Nullable Path builtFolder;
  private final @Nullable Site built;
  private final Map<URI, Optional<Site>> published = new HashMap<>();

  Moves(Pullquote pullquote, CheckOptions options, Routes routes, Reach reach) {
    this.pullquote = pullquote;
    this.routes = routes;
    this.reach = reach;
    judge = new Judge(pullquote, options.acceptChanges);
    builtFolder = options.site == null ? null : options.site.toAbsolutePath().normalize();
    built = builtFolder == null ? null : Site.in(pullquote, builtFolder);
  }

  /**
   * Empty unless it is.
   *
   * @param name the file or URL that the link leads to, after any redirects
   * @param page what is there, or null if nothing is
   */
  Optional<Outcome> of(TextLink link, String name, @Nullable Page page) throws IOException {
    if (Names.isUrl(name)) {
      return onHost(link, URI.create(name), page);
    }
    return inFolder(link, Path.of(name), page);
  }

  private Optional<Outcome> inFolder(TextLink link, Path name, @Nullable Page page)
      throws IOException {
    Path file = name.toAbsolutePath().normalize();
    if (built == null || builtFolder == null || !file.startsWith(builtFolder)) {
      return Optional.empty();
    }
    String path = builtFolder.relativize(file).toString().replace(File.separatorChar, '/');
    // A link to a source that is no more names the page that was built from it.
    String address =
        Urls.escape(
            path.replaceFirst("(?i)(?:(?<=^|/)index\\.(?:html|mdx?)|\\.mdx?)$", ""), "/-._~");
    return elsewhere(built, address, link, page)
        .map(
            found ->
                judge.moved(
                    link,
                    found.passage(),
                    "/" + found.page(),
                    routes.retargeted(link, address, found.page())));
  }

  private Optional<Outcome> onHost(TextLink link, URI url, @Nullable Page page) throws IOException {
    for (URI root : page == null ? foldersAbove(url) : rootsNamedBy(page, url)) {
      Optional<Site> site = siteAt(root);
      if (site.isPresent()) {
        String address = url.getRawPath().substring(root.getRawPath().length());
        // After --remap, the link has another address than the one that was fetched.
        boolean isAsWritten = Objects.toString(link.target(), "").startsWith(root.toString());
        return elsewhere(site.get(), address, link, page)
            .map(
                found -> {
                  String now = root + found.page();
                  Optional<String> target =
                      isAsWritten
                          ? Optional.of(now)
                          : routes.retargeted(link, address, found.page());
                  return judge.moved(
                      link, found.passage(), now, target.filter(unused -> link.address() != null));
                });
      }
    }
    return Optional.empty();
  }

  private static Optional<Site.Destination> elsewhere(
      Site site, String address, TextLink link, @Nullable Page page) throws IOException {
    return site.locate(address + link.passage())
        .filter(found -> page == null || !found.passage().page().text().equals(page.text()));
  }

  /** A prepared site's pages load the script from a folder in its root. */
  private static List<URI> rootsNamedBy(Page page, URI url) {
    if (!(page.structure().map(Structure::root).orElse(null) instanceof Document html)) {
      return List.of();
    }
    List<String> sources = html.select("script[src]").eachAttr("src");
    return foldersAbove(url).stream()
        .filter(root -> sources.contains(root.getRawPath() + "pullquote/pullquote.js"))
        .toList();
  }

  /** The nearest first, since a site under a base path may stand inside another. */
  private static List<URI> foldersAbove(URI url) {
    List<URI> folders = new ArrayList<>();
    String path = url.getRawPath();
    for (int slash = path.indexOf('/');
        slash >= 0 && folders.size() < MOST_LEVELS;
        slash = path.indexOf('/', slash + 1)) {
      folders.add(
          URI.create(
              url.getScheme() + "://" + url.getRawAuthority() + path.substring(0, slash + 1)));
    }

    Collections.reverse(folders);
    return folders;
  }

  private synchronized Optional<Site> siteAt(URI root) throws IOException {
    Optional<Site> known = published.get(root);
    if (known == null) {
      known = Site.at(pullquote, root, reach.fetcherFor(root));
      published.put(root, known);
    }
    return known;
  }
}
