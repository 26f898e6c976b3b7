package dev.pullquote.cli;

import dev.pullquote.api.BadInputException;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Answers JSON Lines in order, on several threads and in bounded memory. */
@Command(
    name = "batch",
    sortOptions = false,
    description = "Answer JSON Lines from standard input, one line for each.",
    footer = {
      "",
      "Requests:",
      "  {\"op\":\"text\", \"page\":PAGE}",
      "  {\"op\":\"describe\", \"page\":PAGE, \"start\":N, \"end\":N} or with \"quote\"",
      "  {\"op\":\"resolve\", \"page\":PAGE, \"selectors\":[...]} or with \"link\" or \"quote\"",
      "Optional: \"id\", \"url\", \"nth\", \"only\" (describe) and \"heal\" (resolve)."
    })
final class BatchCommand implements Callable<Integer> {
  /**
   * Waiting requests for one page go to one thread together, up to this many or this long. The
   * other threads then read other pages instead of waiting for this one.
   */
  private static final int GROUP_SIZE = 256;

  /**
   * A lone thread has nobody to keep waiting, and should start while the rest is still being read.
   */
  private static final int LONE_GROUP_SIZE = 32;

  private static final int GROUP_CHARACTERS = 1 << 18;
  private static final int MAX_THREADS = 256;

  private final Terminal terminal;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 1,
      description = "Default: one for each processor.")
  int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Mixin CommonOptions common = new CommonOptions();

  BatchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("--threads must be from 1 to " + MAX_THREADS);
    }
    Pullquote pullquote = common.builder().build();
    Requests requests = new Requests(pullquote);
    RequestLines lines = new RequestLines(terminal.in(), pullquote.limits());
    try (OrderedOutput output = new OrderedOutput(terminal, threads)) {
      List<Requests.Request> group = new ArrayList<>();
      int characters = 0;
      while (output.isOpen()) {
        Requests.Request next = group.isEmpty() || lines.hasWaiting() ? requests.read(lines) : null;
        if (next == null && group.isEmpty()) {
          break;
        }
        if (!group.isEmpty() && (next == null || !joins(group, characters, next))) {
          List<Requests.Request> full = group;
          output.submit(full.size(), characters, () -> requests.answer(full));
          group = new ArrayList<>();
          characters = 0;
        }
        if (next != null) {
          group.add(next);
          characters += next.length();
        }
      }
    }
    return Main.FOUND;
  }

  private boolean joins(List<Requests.Request> group, int characters, Requests.Request next) {
    return group.size() < (threads == 1 ? LONE_GROUP_SIZE : GROUP_SIZE)
        && characters < GROUP_CHARACTERS
        && next.canFollow(group.get(0));
  }
}
