package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.BadInputException;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.web.PageScript;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code script} and {@code site} are told about the page script. */
final class ScriptOptions {
  @Option(
      names = "--via",
      paramLabel = "NAME",
      split = ",",
      order = 20,
      description = "Only this channel; may be repeated, in the order of the buttons.")
  List<String> via = new ArrayList<>();

  @Option(
      names = "--heal",
      order = 21,
      negatable = true,
      fallbackValue = "true",
      description = "Give links a mark and follow marks. On by default.")
  @Nullable Boolean heal;

  @Option(
      names = "--endpoint",
      paramLabel = "URL",
      order = 22,
      description = "A Pullquote servlet, for permalinks, Java hooks and edited highlights.")
  @Nullable String endpoint;

  Pullquote build(PullquoteBuilder builder) {
    if (!via.isEmpty()) {
      builder.sharers(via.toArray(String[]::new));
    }
    return (heal == null ? builder : builder.heal(heal)).build();
  }

  PageScript scriptOf(Pullquote pullquote, Terminal terminal) {
    PageScript script = PageScript.of(pullquote);
    if (endpoint != null) {
      return script.withEndpoint(endpoint, !via.isEmpty());
    }
    if (!script.sharersThatNeedServer().isEmpty()) {
      String reason =
          String.join(", ", script.sharersThatNeedServer())
              + " cannot share without a server; implement Sharer.template(), or give --endpoint";
      if (!via.isEmpty()) {
        throw new BadInputException(reason);
      }
      terminal.error(reason);
    }
    return script;
  }
}
