package dev.pullquote.sites.internal.output;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.sites.internal.index.IndexWriter;
import dev.pullquote.sites.internal.ledger.Ledger;
import dev.pullquote.sites.internal.ledger.LedgerFormat;
import dev.pullquote.sites.internal.ledger.StoredLedgers;
import dev.pullquote.sites.internal.ledger.Succession;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.PageParser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One preparation of a site. It reads all that can fail it before it writes anything. */
public final class Run {
  /** Stands for the site's host where that is not given, so that no absolute URL is on the site. */
  public URI root = URI.create("https://site.invalid/");

  public @Nullable Path lastFolder;
  public @Nullable URI lastUrl;
  public @Nullable String scope;
  public final List<Pattern> excluded = new ArrayList<>();
  public boolean addsRedirects;
  public BiConsumer<Integer, Integer> progress = (done, all) -> {};

  private final Path folder;
  private final Limits limits;

  /** The changes are those since the last build. */
  public record Result(
      String basePath,
      int pages,
      SortedMap<String, Optional<String>> changes,
      List<String> notes,
      List<String> warnings) {}

  public Run(Path folder, Limits limits) {
    this.folder = folder;
    this.limits = limits;
  }

  public Result prepare(Map<String, String> script) throws IOException {
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    SiteWriter writer = new SiteWriter(folder, root, limits);
    PageParser parser = new PageParser(limits, scope, excluded);
    writer.inside(LedgerFormat.FILE);
    if (addsRedirects) {
      writer.inside(RedirectsFile.NAME);
    }
    Build build = Build.read(folder, parser, limits, progress);
    warnings.addAll(build.warnings());
    Optional<Ledger> last = lastLedger(parser, warnings);
    if (last.isEmpty()) {
      notes.add(firstLedgerNote());
    }

    Catalogue catalogue = Catalogue.of(build);
    Succession succession =
        new Succession(
            last.orElseGet(Ledger::empty), build, catalogue, redirectsOf(build), parser::excludes);
    Ledger ledger = succession.ledger();
    Map<String, byte[]> files = SiteWriter.scriptFor(build, script);
    files.putAll(IndexWriter.filesOf(build, catalogue, ledger.forwards()));
    files.put(LedgerFormat.FILE, LedgerFormat.write(ledger));

    writer.writeAll(files);
    int mended = writer.tagPages(build);
    if (mended > 0) {
      notes.add("Redirect pages that dropped the fragment now keep it: " + mended + ".");
    }
    if (writer.addNotFoundPage()) {
      notes.add(
          "The site had no 404 page, so a plain one was made: " + SiteWriter.NOT_FOUND_PAGE + ".");
    }
    if (addsRedirects) {
      writer.addRedirects(ledger.forwards());
    }
    int unlisted = build.of(BuiltPage.Kind.UNLISTED).size();
    if (unlisted > 0) {
      notes.add("Pages left out of the index, being noindex or excluded: " + unlisted + ".");
    }
    warnings.addAll(writer.warnings());
    emptinessOf(build).ifPresent(warnings::add);
    return new Result(
        root.getRawPath(),
        build.listed().size(),
        succession.changes(),
        List.copyOf(notes),
        List.copyOf(warnings));
  }

  private Optional<Ledger> lastLedger(PageParser parser, List<String> warnings) throws IOException {
    if (lastUrl != null) {
      return StoredLedgers.at(lastUrl, limits);
    }
    if (lastFolder == null) {
      return StoredLedgers.in(folder, limits);
    }
    Optional<Ledger> stored = StoredLedgers.in(lastFolder, limits);
    if (stored.isPresent()) {
      return stored;
    }
    Build last = Build.read(lastFolder, parser, limits, progress);
    warnings.addAll(last.warnings());
    Succession first =
        new Succession(
            Ledger.empty(), last, Catalogue.of(last), redirectsOf(last), parser::excludes);
    return Optional.of(first.ledger());
  }

  private String firstLedgerNote() {
    if (lastUrl == null) {
      return "No last build was given, so a new ledger was started. Plain links are forwarded only with --was.";
    }
    return "There is no ledger at " + lastUrl + " yet, so a new one was started.";
  }

  /** The site's own, in redirect pages and in its rules for hosts. */
  private Map<String, String> redirectsOf(Build build) throws IOException {
    Path rules = build.folder().resolve(RedirectsFile.NAME);
    Map<String, String> redirects = new HashMap<>();
    if (Files.isRegularFile(rules, LinkOption.NOFOLLOW_LINKS)) {
      redirects.putAll(
          new RedirectsFile(Inputs.read(rules, limits, Limit.PAGE_BYTES), root).redirects());
    }
    for (BuiltPage page : build.of(BuiltPage.Kind.REDIRECT)) {
      Optional<String> target = Addresses.resolve(root, page.address(), page.redirect());
      redirects.put(page.address(), target.orElse(Succession.OFF_SITE));
    }
    return redirects;
  }

  private Optional<String> emptinessOf(Build build) {
    long empty = build.listed().stream().filter(page -> page.sections().isEmpty()).count();
    if (build.listed().isEmpty()) {
      return Optional.of("every page is noindex or excluded, so no reader can be forwarded");
    }
    if (2 * empty <= build.listed().size()) {
      return Optional.empty();
    }
    String where = scope == null ? "their HTML" : "the scope \"" + scope + "\"";
    return Optional.of(
        empty
            + " of "
            + build.listed().size()
            + " pages have no words in "
            + where
            + ", so no passage is followed to them");
  }
}
