package dev.pullquote.cli;

import dev.pullquote.cli.internal.commands.BatchCommand;
import dev.pullquote.cli.internal.commands.CheckCommand;
import dev.pullquote.cli.internal.commands.ExitStatus;
import dev.pullquote.cli.internal.commands.FindCommand;
import dev.pullquote.cli.internal.commands.LocateCommand;
import dev.pullquote.cli.internal.commands.PluginsCommand;
import dev.pullquote.cli.internal.commands.ScriptCommand;
import dev.pullquote.cli.internal.commands.ServeCommand;
import dev.pullquote.cli.internal.commands.ShareCommand;
import dev.pullquote.cli.internal.commands.SiteCommand;
import dev.pullquote.cli.internal.commands.VerifyCommand;
import dev.pullquote.cli.internal.output.Failures;
import dev.pullquote.cli.internal.output.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code pullquote} command. */
@Command(
    name = "pullquote",
    description = "Share a passage of a page, and find it again after the page has changed.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Exit status: 0 found; 1 gone or ambiguous; 2 bad input.",
      "Run 'pullquote COMMAND --help' for a command's options."
    })
public final class Main {

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("pullquote.pdf.systemFonts", "false");
    System.exit(
        run(
            new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err)),
            ProcessArguments.repaired(args)));
  }

  static int run(Terminal terminal, String... args) {
    try {
      CommandLine line = commandLine(terminal, args.length == 0 ? "" : args[0]);
      if (args.length == 0) {
        line.usage(line.getErr());
        return ExitStatus.BAD_INPUT;
      }
      int status = line.execute(args);
      if (terminal.out().checkError()) {
        terminal.error(
            "cannot write to standard output; check that the disk has room, or that the reader is still there");
        return ExitStatus.BAD_INPUT;
      }
      return status;
    } catch (OutOfMemoryError | LinkageError e) {
      terminal.error(Failures.describe(e));
      return ExitStatus.BAD_INPUT;
    } finally {
      terminal.flush();
    }
  }

  private static CommandLine commandLine(Terminal terminal, String first) {
    // Picocli would load java.sql and java.time for converters that nothing here needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("site", new SiteCommand(terminal));
    commands.put("locate", new LocateCommand(terminal));
    commands.put("share", new ShareCommand(terminal));
    commands.put("find", new FindCommand(terminal));
    commands.put("verify", new VerifyCommand(terminal));
    commands.put("check", new CheckCommand(terminal));
    commands.put("batch", new BatchCommand(terminal));
    commands.put("script", new ScriptCommand(terminal));
    commands.put("serve", new ServeCommand(terminal));
    commands.put("plugins", new PluginsCommand(terminal));
    // Reading a command's annotations takes time, so only the one that will run is added.
    if (commands.containsKey(first)) {
      commands.keySet().retainAll(Set.of(first));
    }
    CommandLine line = new CommandLine(new Main());
    commands.forEach(line::addSubcommand);
    line.getCommandSpec()
        .version(
            "pullquote "
                + Objects.toString(
                    Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, unused) -> {
              String message = String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
              terminal.error(
                  message
                      + "; see '"
                      + e.getCommandLine().getCommandSpec().qualifiedName()
                      + " --help'");
              return ExitStatus.BAD_INPUT;
            })
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              terminal.error(Failures.describe(e));
              return ExitStatus.BAD_INPUT;
            });
  }
}
