package dev.pullquote.cli.internal.commands;

import dev.pullquote.cli.internal.check.Check;
import dev.pullquote.cli.internal.check.CheckOptions;
import dev.pullquote.cli.internal.check.Listing;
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

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 3,
      description = "text, json, or github for annotations on a pull request.")
  Listing.Format format = Listing.Format.TEXT;

  @Mixin CheckOptions options = new CheckOptions();
  @Mixin CommonOptions common = new CommonOptions();

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return switch (new Check(common.builder().build(), terminal, options)
        .run(paths, fix, json ? Listing.Format.JSON : format)) {
      case SOUND -> ExitStatus.FOUND;
      case FAULTY -> ExitStatus.NOT_FOUND;
      case INCOMPLETE -> ExitStatus.BAD_INPUT;
    };
  }
}
