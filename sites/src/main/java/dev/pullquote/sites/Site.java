package dev.pullquote.sites;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.sites.internal.index.FolderFiles;
import dev.pullquote.sites.internal.index.Layout;
import dev.pullquote.sites.internal.index.PublishedFiles;
import dev.pullquote.sites.internal.index.SiteFiles;
import dev.pullquote.sites.internal.index.Whereabouts;
import dev.pullquote.sites.internal.output.Run;
import dev.pullquote.sites.internal.pages.Addresses;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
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

  /** The settings for preparing a site. Not thread-safe. */
  public static final class Preparation {
    private final Run run;

    private Preparation(Path folder, Limits limits) {
      run = new Run(folder, limits);
    }

    /** The site's public address, with any base path. By default it is at a host's root. */
    public Preparation url(String url) {
      run.root = Addresses.rootOf(url);
      return this;
    }

    /** The last build, prepared or not. By default the site's own ledger is used, if it has one. */
    public Preparation lastBuild(Path folder) {
      run.lastFolder = folder;
      run.lastUrl = null;
      return this;
    }

    /** The last build as it is published. Only its ledger is fetched. */
    public Preparation lastBuild(URI url) {
      run.lastUrl = Addresses.rootOf(url.toString());
      run.lastFolder = null;
      return this;
    }

    /** A CSS selector for each page's content. By default that is found by the page's markup. */
    public Preparation scope(String css) {
      run.scope = css;
      return this;
    }

    /** Keeps the pages whose paths have a match out of the index and the ledger. */
    public Preparation exclude(Pattern path) {
      run.excluded.add(path);
      return this;
    }

    /** Whether to add the forwards of pages to {@code _redirects} too. */
    public Preparation redirects(boolean redirects) {
      run.addsRedirects = redirects;
      return this;
    }

    /** Is told how many pages are read and of how many, on any thread but one at a time. */
    public Preparation onProgress(BiConsumer<Integer, Integer> listener) {
      run.progress = listener;
      return this;
    }

    /**
     * Writes the script, the index and the ledger, and puts the tag into each page. Nothing is
     * written until the site and its last build have been read.
     *
     * @param script the page script's files by their names, as {@code PageScript} gives them
     * @throws dev.pullquote.api.BadInputException if there are no pages, or a ledger is damaged or
     *     of a later version
     * @throws IOException if the last build cannot be read, or the site cannot be written to
     */
    public Report run(Map<String, String> script) throws IOException {
      return new Report(run.prepare(script));
    }
  }

  /** What a preparation found. Immutable. */
  public static final class Report {
    private final Run.Result result;

    private Report(Run.Result result) {
      this.result = result;
    }

    /** The path of the site's root on its host, with a slash at each end. */
    public String basePath() {
      return result.basePath();
    }

    /** The number of pages in the index. */
    public int pages() {
      return result.pages();
    }

    /**
     * The pages and headings that the last build had and this one lacks, each with its successor.
     */
    public SortedMap<String, String> moved() {
      SortedMap<String, String> moved = new TreeMap<>();
      result.changes().forEach((from, to) -> to.ifPresent(successor -> moved.put(from, successor)));
      return moved;
    }

    /** Those that have no successor. */
    public List<String> lost() {
      return result.changes().entrySet().stream()
          .filter(change -> change.getValue().isEmpty())
          .map(Map.Entry::getKey)
          .toList();
    }

    /** What else was done, in sentences. */
    public List<String> notes() {
      return result.notes();
    }

    /** What could not be done, or may not work. */
    public List<String> warnings() {
      return result.warnings();
    }
  }
}
