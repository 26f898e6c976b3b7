package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.BadInputException;
import dev.pullquote.cli.internal.batch.Batch;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a {@link Batch}. */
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
      "  {\"op\":\"verify\", \"answer\":TEXT, \"pages\":[PAGE or {\"id\", \"text\"}, ...]}",
      "Optional: \"id\", \"url\", \"mediaType\", \"nth\", \"only\" (describe) and \"heal\"."
    })
public final class BatchCommand implements Callable<Integer> {

  private static final int MAX_THREADS = 256;

  private final Terminal terminal;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 1,
      description = "Default: one for each processor.")
  public int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Mixin CommonOptions common = new CommonOptions();

  public BatchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("--threads must be from 1 to " + MAX_THREADS);
    }
    Pullquote pullquote = common.builder().build();
    new Batch(threads).run(pullquote, terminal);
    return ExitStatus.FOUND;
  }
}
