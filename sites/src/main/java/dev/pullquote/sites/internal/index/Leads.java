package dev.pullquote.sites.internal.index;

import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Structure;
import dev.pullquote.core.Resolution;
import dev.pullquote.sites.Site;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.PageFiles;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;

/** Follows a link to a page or a heading, as {@code sites/locate.js} in the page script does. */
final class Leads {
  private final SiteFiles files;
  private final Optional<IndexReader> index;

  Leads(SiteFiles files, Optional<IndexReader> index) {
    this.files = files;
    this.index = index;
  }

  Site.Lead of(String link) throws IOException {
    String address = Addresses.ofLink(Urls.withoutDirectives(link));
    String page = Addresses.pageOf(address);
    String fragment = address.substring(page.length());
    String home = homeOf(page);
    Optional<String> found = Optional.empty();
    if (!fragment.isEmpty()) {
      found = forwardOf(address);
      if (found.isEmpty() && !home.equals(page)) {
        found = forwardOf(Addresses.pageOf(home) + fragment);
      }
    }
    if (found.isEmpty() && exists(Addresses.pageOf(home))) {
      boolean isThere = fragment.isEmpty() || hasTarget(Addresses.pageOf(home), fragment);
      if (!isThere) {
        return new Site.Lead(
            Resolution.Status.GONE, Optional.of(home).filter(successor -> !successor.equals(page)));
      }
      found = Optional.of(fragment.isEmpty() ? home : Addresses.pageOf(home) + fragment);
    }
    return new Site.Lead(
        found.isPresent() ? Resolution.Status.EXACT : Resolution.Status.GONE,
        found.map(
            to ->
                Urls.directivesIn(link)
                    .map(directives -> Urls.withDirectives(to, directives))
                    .orElse(to)));
  }

  /** A page's successor, or else the page. */
  String homeOf(String page) throws IOException {
    Optional<String> successor = forwardOf(page);
    Optional<String> ruled = index.flatMap(reader -> reader.ruleFor(page));
    if (successor.isEmpty() && ruled.isPresent() && !exists(page)) {
      return forwardOf(ruled.get()).orElse(ruled.get());
    }
    return successor.orElse(page);
  }

  Optional<Page> pageAt(String address) throws IOException {
    return files.page(address);
  }

  private Optional<String> forwardOf(String address) throws IOException {
    return index.isPresent() ? index.get().forwardOf(address) : Optional.empty();
  }

  private boolean exists(String page) throws IOException {
    return PageFiles.isDownload(page) ? files.has(page) : pageAt(page).isPresent();
  }

  private boolean hasTarget(String page, String fragment) throws IOException {
    if (PageFiles.isDownload(page) || fragment.equals("#top")) {
      return true;
    }
    String id = Addresses.idOf(fragment);
    return pageAt(page).flatMap(Page::structure).map(Structure::root).orElse(null)
            instanceof Document html
        && html.stream()
            .flatMap(element -> Stream.of(element.id(), element.attr("name")))
            .anyMatch(name -> Percent.decode(name).equals(id) || name.equals(id));
  }
}
