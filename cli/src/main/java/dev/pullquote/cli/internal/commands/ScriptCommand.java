package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.BadInputException;
import dev.pullquote.cli.internal.output.OutputFiles;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.web.PageScript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the page script for a static host. */
@Command(
    name = "script",
    sortOptions = false,
    description = "Write the popover's files, for a site that has no Java server.")
public final class ScriptCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "Where to write pullquote.js and what it loads.")
  public Path folder = Path.of("");

  @Option(
      names = "--via",
      paramLabel = "NAME",
      split = ",",
      order = 1,
      description = "Only this channel; may be repeated, in the order of the buttons.")
  public List<String> via = new ArrayList<>();

  @Option(
      names = "--endpoint",
      paramLabel = "URL",
      order = 2,
      description = "A Pullquote servlet, for permalinks, Java hooks and edited highlights.")
  @Nullable String endpoint;

  @Mixin CommonOptions common = new CommonOptions();

  public ScriptCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    PullquoteBuilder builder = common.builder();
    PageScript script =
        PageScript.of(
            (via.isEmpty() ? builder : builder.sharers(via.toArray(String[]::new))).build());
    if (endpoint != null) {
      script = script.withEndpoint(endpoint, !via.isEmpty());
    } else if (!script.sharersThatNeedServer().isEmpty()) {
      String reason =
          String.join(", ", script.sharersThatNeedServer())
              + " cannot share without a server; implement Sharer.template(), or give --endpoint";
      if (!via.isEmpty()) {
        throw new BadInputException(reason);
      }
      terminal.error(reason);
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new IOException(
          "cannot make the folder "
              + folder
              + "; check that no file has its name, and its permissions",
          e);
    }
    for (Map.Entry<String, String> file : script.files().entrySet()) {
      OutputFiles.replace(folder.resolve(file.getKey()), file.getValue(), List.of());
      terminal.field("wrote", folder.resolve(file.getKey()).toString());
    }
    terminal.line("");
    terminal.line("Add this to each page, with the path at which the folder is served:");
    terminal.line("  <script type=\"module\" src=\"/PATH/pullquote.js\" data-heal></script>");
    return ExitStatus.FOUND;
  }
}
