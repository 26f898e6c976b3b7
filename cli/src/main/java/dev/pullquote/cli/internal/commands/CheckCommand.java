package dev.pullquote.cli.internal.commands;

import dev.pullquote.cli.internal.check.Check;
import dev.pullquote.cli.internal.output.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of a {@link Check}. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Check the text links in Markdown and HTML files, and mend them.")
public final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--fix",
      order = 1,
      description = "Rewrite each directive whose passage is found again.")
  boolean fix;

  @Option(names = "--json", order = 2, description = "Print each fault as a line of JSON.")
  public boolean json;

  @Mixin CommonOptions common = new CommonOptions();

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return new Check(common.builder().build(), terminal).run(paths, fix, json)
        ? ExitStatus.FOUND
        : ExitStatus.NOT_FOUND;
  }
}
