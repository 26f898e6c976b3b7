package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.Page;
import dev.pullquote.cli.internal.output.Report;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.Share;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--act",
      paramLabel = "NAME",
      order = 4,
      description =
          "Run a sharer that acts, such as one that posts to a chat, as the system's user.")
  @Nullable String act;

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
    Optional<Share> share = found.span().flatMap(span -> pullquote.share(page, span));
    if (act != null && share.isPresent() && target.accepts(found)) {
      String message = share.get().act(act, Optional.of(() -> System.getProperty("user.name")));
      if (target.json) {
        terminal.json(Map.of("message", message));
      } else {
        terminal.line(message);
      }
    } else if (target.json) {
      terminal.json(new Replies(pullquote, page).described(found, Replies.PARTS));
    } else if (share.isPresent()) {
      report.share(
          share.get(), found, via.isEmpty() ? Replies.channels(share.get()) : share.get().urls());
    } else {
      report.miss(found);
    }
    return target.accepts(found) ? ExitStatus.FOUND : ExitStatus.NOT_FOUND;
  }
}
