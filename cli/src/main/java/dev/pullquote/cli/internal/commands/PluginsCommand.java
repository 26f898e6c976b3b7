package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.Chunker;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Sharer;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the plugins and what can be set. */
@Command(
    name = "plugins",
    sortOptions = false,
    description = "List the plugins and their settings.")
public final class PluginsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin CommonOptions common = new CommonOptions();

  public PluginsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Pullquote pullquote = common.builder().build();
    for (Class<? extends Plugin> spi :
        List.of(Sharer.class, Selector.class, Matcher.class, Chunker.class)) {
      terminal.line(spi.getSimpleName() + "s");
      pullquote.plugins(spi).forEach(this::describe);
      terminal.line("");
    }
    list("Transformers", pullquote.configuration().transformers());
    list("Hooks", pullquote.configuration().hooks());
    if (!pullquote.configuration().onRequest().isEmpty()) {
      terminal.line("On request, by --via NAME or by a setting");
      pullquote.configuration().onRequest().forEach(this::describe);
      terminal.line("");
    }
    terminal.line("Other settings");
    terminal.line(
        "  trackingParameters=" + String.join(",", pullquote.configuration().tracking().names()));
    terminal.line("  heal=false|true");
    terminal.line("  strictness=lenient|balanced|strict|exact");
    for (Limit limit : Limit.values()) {
      terminal.line("  " + limit.setting() + "=" + pullquote.limits().get(limit));
    }
    return ExitStatus.FOUND;
  }

  /** In the order in which they run. The default transformer is a lambda, and no plugin. */
  private void list(String title, List<?> found) {
    terminal.line(title);
    found.stream()
        .map(Object::getClass)
        .filter(type -> !type.isSynthetic())
        .forEach(type -> terminal.line("  " + type.getName()));
    terminal.line("");
  }

  private void describe(Plugin plugin) {
    row(plugin.name(), plugin.getClass().getName());
    if (plugin instanceof Chunker chunker) {
      row(
          "",
          Stream.concat(
                  chunker.mediaTypes().stream().sorted(),
                  chunker.extensions().stream().sorted().map(extension -> "." + extension))
              .collect(Collectors.joining(" ")));
    }
    if (!plugin.settings().isEmpty()) {
      row(
          "",
          "settings: "
              + plugin.settings().stream()
                  .sorted()
                  .map(key -> plugin.name() + "." + key)
                  .collect(Collectors.joining(", ")));
    }
  }

  private void row(String name, String detail) {
    terminal.line(String.format(Locale.ROOT, "  %-14s %s", name, detail));
  }
}
