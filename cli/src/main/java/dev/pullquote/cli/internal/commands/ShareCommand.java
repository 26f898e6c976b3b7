package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.Page;
import dev.pullquote.cli.internal.output.Report;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a passage, its link and its share URLs. */
@Command(
    name = "share",
    sortOptions = false,
    description = "Make a link to a passage, and a share URL for each channel.")
public final class ShareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--quote",
      paramLabel = "TEXT",
      required = true,
      order = 1,
      description =
          "Words of the page. Case, punctuation and a few typos do not matter; 'first words ... last words' stands for all between.")
  public String quote = "";

  @Option(
      names = "--via",
      paramLabel = "NAME",
      split = ",",
      order = 2,
      description = "Only this channel; may be repeated.")
  public List<String> via = new ArrayList<>();

  @Option(
      names = "--heal",
      order = 3,
      description =
          "Give the link a mark, by which the page script finds the passage after an edit.")
  boolean heal;

  @Mixin PageOptions target = new PageOptions();
  @Mixin CommonOptions common = new CommonOptions();

  public ShareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    PullquoteBuilder builder = heal ? common.builder().heal(true) : common.builder();
    Pullquote pullquote =
        target.build(via.isEmpty() ? builder : builder.sharers(via.toArray(String[]::new)));
    Page page = target.read(pullquote, terminal);
    Resolution found = Results.nth(pullquote.find(page, quote), target.nth);
    Report report = new Report(terminal, page);
    if (target.json) {
      terminal.json(new Replies(pullquote, page).described(found, Replies.PARTS));
    } else {
      found
          .span()
          .flatMap(span -> pullquote.share(page, span))
          .ifPresentOrElse(
              share ->
                  report.share(
                      share, found, via.isEmpty() ? Replies.channels(share) : share.urls()),
              () -> report.miss(found));
    }
    return target.accepts(found) ? ExitStatus.FOUND : ExitStatus.NOT_FOUND;
  }
}
