package dev.pullquote.sites;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.supplyAsync;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.sites.internal.index.IndexWriter;
import dev.pullquote.sites.internal.index.Layout;
import dev.pullquote.sites.internal.ledger.Forwards;
import dev.pullquote.sites.internal.ledger.ForwardsFile;
import dev.pullquote.sites.internal.ledger.Ledger;
import dev.pullquote.sites.internal.ledger.LedgerFormat;
import dev.pullquote.sites.internal.ledger.Memory;
import dev.pullquote.sites.internal.ledger.Numbering;
import dev.pullquote.sites.internal.ledger.Rules;
import dev.pullquote.sites.internal.ledger.StoredLedgers;
import dev.pullquote.sites.internal.output.RedirectsFile;
import dev.pullquote.sites.internal.output.SiteRedirects;
import dev.pullquote.sites.internal.output.SiteWriter;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Editions;
import dev.pullquote.sites.internal.pages.PageParser;
import dev.pullquote.sites.internal.pages.Roots;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a built site. It reads all that can fail it before it writes anything. Not thread-safe.
 */
public final class Preparation {
  /** An earlier build: in a folder, or published at a URL. */
  private record Earlier(@Nullable Path folder, @Nullable URI url) {}

  private final Path folder;
  private final Limits limits;
  private final List<Earlier> earlier = new ArrayList<>();
  private final List<Pattern> excluded = new ArrayList<>();
  private final Map<String, String> headers = new LinkedHashMap<>();
  private @Nullable URI url;
  private @Nullable String scope;
  private @Nullable Path forwardsFile;
  private boolean isFirst;
  private boolean addsRedirects;
  private boolean failsIfLost;
  private BiConsumer<Integer, Integer> progress = (done, all) -> {};

  Preparation(Path folder, Limits limits) {
    this.folder = folder;
    this.limits = limits;
  }

  /** The site's public address. By default that of a published build, or of its canonical links. */
  public Preparation url(String url) {
    this.url = Addresses.rootOf(url);
    return this;
  }

  /**
   * Adds an earlier build, prepared or not, in a folder, a jar or a zip. Give the oldest first. The
   * site's own ledger counts too.
   */
  public Preparation lastBuild(Path folder) {
    earlier.add(new Earlier(folder, null));
    return this;
  }

  /** Adds an earlier build as it is published. Only its ledger is used. */
  public Preparation lastBuild(URI url) {
    earlier.add(new Earlier(null, Addresses.rootOf(url.toString())));
    return this;
  }

  /** Says that there is no earlier build, and so lets a ledger be started. */
  public Preparation first() {
    isFirst = true;
    return this;
  }

  /** Adds a header for fetching a published build that is protected. */
  public Preparation header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  /** The owner's file of forwards, which beat every guess. */
  public Preparation forwards(Path file) {
    forwardsFile = file;
    return this;
  }

  /** A CSS selector for each page's content. By default that is found by the page's markup. */
  public Preparation scope(String css) {
    scope = css;
    return this;
  }

  /** Keeps the pages whose paths have a match out of the index and the ledger. */
  public Preparation exclude(Pattern path) {
    excluded.add(path);
    return this;
  }

  /** Whether to add the forwards of pages to {@code _redirects} too. */
  public Preparation redirects(boolean redirects) {
    addsRedirects = redirects;
    return this;
  }

  /** Whether to write nothing if a page or a heading is lost. */
  public Preparation failLost(boolean fails) {
    failsIfLost = fails;
    return this;
  }

  /** Is told how many pages are read and of how many, on any thread but one at a time. */
  public Preparation onProgress(BiConsumer<Integer, Integer> listener) {
    progress = listener;
    return this;
  }

  /**
   * Writes the script, the index and the ledger, and puts the tag into each page.
   *
   * @param script the page script's files by their names, as {@code PageScript} gives them
   * @throws BadInputException if there are no pages, no earlier build is known, or a ledger or the
   *     forwards file is at fault
   * @throws IOException if an earlier build cannot be read, or a file cannot be written
   */
  public Site.Report run(Map<String, String> script) throws IOException {
    PageParser parser = new PageParser(limits, scope, excluded);
    SiteWriter.inside(folder, LedgerFormat.FILE);
    StoredLedgers stored = new StoredLedgers(limits, headers);
    Optional<Ledger> own = stored.in(folder);
    Build build = Build.read(folder, parser, limits, progress);
    requirePast(own.isPresent());
    Optional<URI> stated = Roots.of(statedRoots(), build.all());
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>(build.warnings());
    List<Ledger> ledgers = new ArrayList<>(own.stream().toList());
    for (int i = earlier.size() - 1; i >= 0; i--) {
      URI published = earlier.get(i).url();
      if (published == null) {
        Path given = requireNonNull(earlier.get(i).folder());
        try (FileSystem archive = archiveAt(given)) {
          Path last = archive == null ? given : archive.getPath("/");
          Optional<Ledger> kept = stored.in(last);
          ledgers.add(
              kept.isPresent()
                  ? kept.get()
                  : ledgerOf(last, parser, stated.orElse(Addresses.NO_HOST), warnings));
        }
      } else {
        stored
            .at(published, build, parser)
            .ifPresentOrElse(
                ledgers::add,
                () ->
                    notes.add(
                        "There is no ledger at " + published + " yet, so a new one was started."));
      }
    }
    URI root =
        stated.orElseGet(
            () ->
                Addresses.NO_HOST.resolve(
                    ledgers.stream()
                        .map(Ledger::base)
                        .filter(base -> !base.isEmpty())
                        .findFirst()
                        .orElse("/")));
    build.unlistBarred(root, limits);

    Catalogue catalogue =
        Catalogue.of(
            build, ledgers.stream().map(Ledger::editions).findFirst().orElse(Editions.NONE));
    Numbering numbering =
        ledgers.stream().map(Ledger::numbering).findFirst().orElse(Numbering.NONE);
    CompletableFuture<IndexWriter> indexing =
        supplyAsync(() -> new IndexWriter(catalogue, numbering));
    Rules owners =
        forwardsFile == null ? new Rules() : ForwardsFile.read(forwardsFile, build, root, limits);
    Ledger fresh =
        Ledger.of(root.getRawPath(), catalogue.editions(), Numbering.NONE).withPagesOf(build);
    Memory memory =
        new Memory(
            ledgers,
            fresh,
            build,
            catalogue,
            owners,
            SiteRedirects.of(build, root, limits),
            parser::excludes);
    Findings findings = new Findings(memory, build, root, scope, notes, warnings);
    if (!failsIfLost || findings.report().lost().isEmpty()) {
      IndexWriter index = indexing.join();
      CompletableFuture<byte[]> ledger =
          supplyAsync(() -> LedgerFormat.write(memory.toPublish(index.numbering())));
      SortedMap<String, Optional<String>> forwards = memory.forwards().all();
      SiteWriter writer = new SiteWriter(build, root, limits, notes, warnings);
      if (addsRedirects) {
        SiteWriter.inside(folder, RedirectsFile.NAME);
      }
      Map<String, byte[]> files = index.files(build, forwards, memory.copies(), owners.wildcards());
      writer.write(ledger.join(), files, script);
      if (addsRedirects) {
        writer.addRedirects(forwards, owners.wildcards());
      }
    }
    return findings.report();
  }

  private static @Nullable FileSystem archiveAt(Path path) throws IOException {
    boolean isArchive =
        path.toString().matches("(?i).*\\.(?:jar|zip)") && Files.isRegularFile(path);
    return isArchive ? FileSystems.newFileSystem(path) : null;
  }

  private void requirePast(boolean hasOwnLedger) {
    if (isFirst && !earlier.isEmpty()) {
      throw new BadInputException("give --first or --was, and not both");
    } else if (!isFirst && earlier.isEmpty() && !hasOwnLedger) {
      throw new BadInputException(
          "no earlier build is known, and a fresh ledger would lose every forward; give the published site or the last build with --was, or --first if there is none");
    }
  }

  private Map<String, URI> statedRoots() {
    Map<String, URI> stated = new LinkedHashMap<>();
    if (url != null) {
      stated.put("--url", url);
    }
    // An older one may be a backup at any address.
    earlier.stream()
        .map(Earlier::url)
        .filter(Objects::nonNull)
        .reduce((older, newer) -> newer)
        .ifPresent(last -> stated.put("--was", last));
    return stated;
  }

  /** What an unprepared build's ledger would have been. */
  private Ledger ledgerOf(Path last, PageParser parser, URI root, List<String> warnings)
      throws IOException {
    if (Files.exists(last.resolve(Layout.FILE))) {
      throw new BadInputException(
          last
              + " was prepared, but has lost "
              + LedgerFormat.FILE
              + "; restore that, or remove its folder pullquote to go on without its forwards");
    }
    Build build = Build.read(last, parser, limits, progress);
    build.unlistBarred(root, limits);
    warnings.addAll(build.warnings());
    Ledger ledger = Ledger.ofUnprepared(build);
    Forwards redirects =
        new Forwards(ledger, build, new Rules(), SiteRedirects.of(build, root, limits));
    redirects.remember(ledger, Stream.empty());
    return ledger;
  }
}
