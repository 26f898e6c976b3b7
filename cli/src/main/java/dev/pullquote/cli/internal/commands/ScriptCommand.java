package dev.pullquote.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.io.UserFile;
import dev.pullquote.web.PageScript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin ScriptOptions options = new ScriptOptions();

  @Mixin CommonOptions common = new CommonOptions();

  public ScriptCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    PageScript script = options.scriptOf(options.build(common.builder()), terminal);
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
      UserFile.at(folder.resolve(file.getKey())).replaceBuilt(file.getValue().getBytes(UTF_8));
      terminal.field("wrote", folder.resolve(file.getKey()).toString());
    }
    terminal.line("");
    terminal.line("Add this to each page, with the path at which the folder is served:");
    terminal.line("  <script type=\"module\" src=\"/PATH/pullquote.js\" data-heal></script>");
    return ExitStatus.FOUND;
  }
}
