package dev.pullquote.cli.internal.commands;

import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.cli.internal.output.SiteReport;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.sites.Site;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prepares a built site. */
@Command(
    name = "site",
    sortOptions = false,
    description =
        "Prepare a built site, so that links to it follow their passages, headings and pages.")
public final class SiteCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The folder that the site was built into.")
  Path folder = Path.of("");

  @Option(
      names = "--url",
      paramLabel = "URL",
      order = 1,
      description = "The site's public address, with any base path. Default: a host's root.")
  @Nullable String url;

  @Option(
      names = "--was",
      paramLabel = "OLD",
      order = 2,
      description = "The last build: a folder, or the published site's URL.")
  @Nullable String was;

  @Option(
      names = "--scope",
      paramLabel = "CSS",
      order = 3,
      description = "The elements that hold a page's content. Default: found by its markup.")
  @Nullable String scope;

  @Option(
      names = "--exclude-path",
      paramLabel = "REGEX",
      order = 4,
      description = "Keep pages that match out of the index and the ledger; may be repeated.")
  List<Pattern> excluded = new ArrayList<>();

  @Option(
      names = "--redirects",
      order = 5,
      description = "Also add the forwards of pages to _redirects.")
  boolean redirects;

  @Option(
      names = "--fail-lost",
      order = 6,
      description = "Exit with 1 if a page or a heading of the last build has no successor.")
  boolean failLost;

  @Option(names = "--json", order = 7, description = "Print the report as JSON.")
  boolean json;

  @Mixin ScriptOptions script = new ScriptOptions();

  @Mixin CommonOptions common = new CommonOptions();

  public SiteCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    PullquoteBuilder builder = common.builder();
    if (scope != null) {
      builder.scope(scope);
    }
    Pullquote pullquote = script.build(builder).healing();
    Site.Report report = preparation(pullquote).run(script.scriptOf(pullquote, terminal).files());
    report.warnings().forEach(terminal::error);
    SiteReport printed = new SiteReport(terminal, report);
    if (json) {
      printed.json();
    } else {
      printed.text(folder);
    }
    return failLost && !report.lost().isEmpty() ? ExitStatus.NOT_FOUND : ExitStatus.FOUND;
  }

  private Site.Preparation preparation(Pullquote pullquote) {
    Site.Preparation preparation =
        Site.in(pullquote, folder)
            .preparation()
            .redirects(redirects)
            .onProgress(terminal::progress);
    excluded.forEach(preparation::exclude);
    if (url != null) {
      preparation.url(url);
    }
    if (scope != null) {
      preparation.scope(scope);
    }
    if (was != null && Names.isUrl(was)) {
      preparation.lastBuild(URI.create(Urls.require(was)));
    } else if (was != null) {
      preparation.lastBuild(Path.of(was));
    }
    return preparation;
  }
}
