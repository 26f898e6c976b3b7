package dev.pullquote.sites;

import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.sites.internal.index.FolderFiles;
import dev.pullquote.sites.internal.index.Layout;
import dev.pullquote.sites.internal.index.PublishedFiles;
import dev.pullquote.sites.internal.index.SiteFiles;
import dev.pullquote.sites.internal.index.Whereabouts;
import dev.pullquote.sites.internal.ledger.Ledger;
import dev.pullquote.sites.internal.ledger.StoredLedgers;
import dev.pullquote.sites.internal.pages.Addresses;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * A built site, which can be prepared so that links to it outlive its reorganisation, and asked
 * where a link leads now. Thread-safe.
 *
 * <pre>{@code
 * Site.Report report =
 *     Site.in(pullquote, Path.of("site"))
 *         .preparation()
 *         .url("https://example.org/docs/")
 *         .lastBuild(URI.create("https://example.org/docs/"))
 *         .run(PageScript.of(pullquote.healing()).files());
 * }</pre>
 *
 * <p>An address here is a percent-encoded path from the site's root, perhaps with a fragment, such
 * as {@code guide/setup/#linux}.
 */
public final class Site {
  private final Pullquote pullquote;
  private final @Nullable Path folder;
  private final Whereabouts whereabouts;

  private Site(Pullquote pullquote, @Nullable Path folder, SiteFiles files) {
    this.pullquote = pullquote;
    this.folder = folder;
    whereabouts = new Whereabouts(pullquote, files);
  }

  /** The site in a folder, prepared or not. Nothing is read until it is needed. */
  public static Site in(Pullquote pullquote, Path folder) {
    return new Site(pullquote, folder, new FolderFiles(pullquote, folder));
  }

  /** The prepared site that is published at a URL, if there is one. */
  public static Optional<Site> at(Pullquote pullquote, URI root, Fetcher fetcher)
      throws IOException {
    SiteFiles files = new PublishedFiles(pullquote, Addresses.rootOf(root.toString()), fetcher);
    return files.index(Layout.FILE).map(unused -> new Site(pullquote, null, files));
  }

  /**
   * Where a generator's redirect page sends its reader, as it gives that; empty for any other page.
   */
  public static Optional<String> redirectIn(Page page) {
    return Whereabouts.redirectIn(page);
  }

  /**
   * The passage that a link means, on whichever page has it now.
   *
   * @param link an address with a mark, text directives or both
   */
  public Optional<Destination> locate(String link) throws IOException {
    return whereabouts.of(link);
  }

  /**
   * Where the address of a page, a heading or a marked passage leads now, as the page script's
   * {@code locate} says.
   */
  public Lead lead(String address) throws IOException {
    return whereabouts.lead(address);
  }

  /** The path of a prepared folder's root on its host, with a slash at each end. */
  public String basePath() throws IOException {
    Optional<Ledger> ledger =
        folder == null
            ? Optional.empty()
            : new StoredLedgers(pullquote.limits(), Map.of()).in(folder);
    return ledger.map(Ledger::base).filter(base -> !base.isEmpty()).orElse("/");
  }

  /**
   * Starts to say how the site is to be prepared.
   *
   * @throws IllegalStateException unless it is in a folder
   */
  public Preparation preparation() {
    if (folder == null) {
      throw new IllegalStateException("only a site in a folder can be prepared");
    }
    return new Preparation(folder, pullquote.limits());
  }

  /**
   * Where a link leads.
   *
   * @param page the address of the page
   * @param passage the exact or changed passage on it
   */
  public record Destination(String page, Resolution passage) {}

  /**
   * Where an address leads.
   *
   * @param address with {@code GONE}, the successor of its page, if that is no more
   */
  public record Lead(Resolution.Status status, Optional<String> address) {}

  /**
   * What a preparation found.
   *
   * @param basePath the path of the site's root on its host, with a slash at each end
   * @param pages how many are in the index
   * @param carried how many forwards of earlier builds still lead somewhere
   * @param moved the pages and headings that an earlier build had and this one lacks, each with its
   *     successor
   * @param doubtful those of them whose evidence leaves some doubt
   * @param lost those that have no successor, unless the owner has accepted that
   * @param notes what else was done, in sentences
   * @param warnings what could not be done, or may not work
   */
  public record Report(
      String basePath,
      int pages,
      int carried,
      SortedMap<String, String> moved,
      SortedSet<String> doubtful,
      List<String> lost,
      List<String> notes,
      List<String> warnings) {}
}
