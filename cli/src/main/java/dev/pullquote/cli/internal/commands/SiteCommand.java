package dev.pullquote.cli.internal.commands;

import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.cli.internal.output.SiteReport;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.sites.Preparation;
import dev.pullquote.sites.Site;
import dev.pullquote.text.Urls;
import dev.pullquote.web.PageScript;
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
      description =
          "The site's public address, with any base path. Default: that of --was or of the canonical links.")
  @Nullable String url;

  @Option(
      names = "--was",
      paramLabel = "OLD",
      order = 2,
      description =
          "An earlier build: a folder, a jar or zip, or the published site's URL; may be repeated, oldest first.")
  List<String> was = new ArrayList<>();

  @Option(names = "--first", order = 2, description = "There is no earlier build: start a ledger.")
  boolean first;

  @Option(
      names = "--header",
      paramLabel = "'NAME: VALUE'",
      order = 2,
      description = "Send this when fetching --was; may be repeated.")
  List<String> headers = new ArrayList<>();

  @Option(
      names = "--forwards",
      paramLabel = "FILE",
      order = 2,
      description =
          "Your own forwards, which beat every guess: on each line, an old address and a new one or 'gone'.")
  @Nullable Path forwards;

  @Option(
      names = "--no-popover",
      order = 2,
      description = "Only forward readers, and offer no sharing.")
  boolean noPopover;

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
      description = "Write nothing, and exit with 1, if a page or a heading has no successor.")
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
    Pullquote pullquote = script.build(builder);
    Site.Report report =
        preparation(pullquote)
            .run(
                noPopover
                    ? PageScript.filesWithoutPopover()
                    : script.scriptOf(pullquote, terminal).files());
    boolean hasFailed = failLost && !report.lost().isEmpty();
    report.warnings().forEach(terminal::error);
    SiteReport printed = new SiteReport(terminal, report);
    if (json) {
      printed.json();
    } else {
      printed.text(folder, !hasFailed);
    }
    return hasFailed ? ExitStatus.NOT_FOUND : ExitStatus.FOUND;
  }

  private Preparation preparation(Pullquote pullquote) {
    Preparation preparation =
        Site.in(pullquote, folder)
            .preparation()
            .redirects(redirects)
            .failLost(failLost)
            .onProgress(terminal.progress()::pages);
    excluded.forEach(preparation::exclude);
    if (url != null) {
      preparation.url(url);
    }
    if (scope != null) {
      preparation.scope(scope);
    }
    if (first) {
      preparation.first();
    }
    if (forwards != null) {
      preparation.forwards(forwards);
    }
    Names.headersIn(headers).forEach(preparation::header);
    for (String earlier : was) {
      if (Names.isUrl(earlier)) {
        preparation.lastBuild(URI.create(Urls.require(earlier)));
      } else {
        preparation.lastBuild(Path.of(earlier));
      }
    }
    return preparation;
  }
}
