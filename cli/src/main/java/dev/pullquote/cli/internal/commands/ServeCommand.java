package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.BadInputException;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.cli.internal.server.SiteFiles;
import dev.pullquote.cli.internal.server.SiteServer;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.text.Urls;
import dev.pullquote.web.WebHandler;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Serves a folder, or the sample article, with the popover. */
@Command(
    name = "serve",
    sortOptions = false,
    description = "Serve a folder of HTML with the popover and permalinks.")
public final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: the sample article.")
  public @Nullable Path folder;

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 1,
      description = "Default: 8080; 0 takes a free one.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      order = 2,
      description = "Where to listen. Default: 127.0.0.1, this machine only.")
  String host = "127.0.0.1";

  @Option(
      names = "--origin",
      paramLabel = "URL",
      order = 3,
      description = "The public address for links, if a proxy is in front.")
  @Nullable String origin;

  @Option(
      names = "--scope",
      paramLabel = "CSS",
      order = 4,
      description = "Share only from elements that match this CSS selector.")
  @Nullable String scope;

  @Option(names = "--all-permalinks", order = 5, description = "Give every sharer the permalink.")
  boolean allPermalinks;

  @Option(
      names = "--allow-origin",
      paramLabel = "URL",
      order = 6,
      description =
          "Let pages of this origin use the server as their script's endpoint; may be repeated.")
  List<String> allowedOrigins = new ArrayList<>();

  @Mixin CommonOptions common = new CommonOptions();

  public ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Exception {
    if (port < 0 || port > 0xffff) {
      throw new BadInputException("--port must be from 0 to 65535");
    }
    System.setProperty("java.awt.headless", "true");
    PullquoteBuilder builder = common.applyTo(Pullquote.builder().heal(true));
    Pullquote pullquote = (scope == null ? builder : builder.scope(scope)).build();
    SiteFiles files =
        folder == null ? SiteFiles.sample() : SiteFiles.in(folder, pullquote.limits());
    WebHandler.Builder handler =
        WebHandler.builder(pullquote, files.pages())
            .allowedOrigins(allowedOrigins.toArray(String[]::new));
    if (origin != null) {
      handler.origin(origin);
    }
    if (allPermalinks) {
      handler.permalinks(WebHandler.Permalinks.ALWAYS);
    }
    SiteServer server =
        new SiteServer(
            host,
            port,
            origin == null ? Set.of() : Set.of(URI.create(Urls.require(origin)).getHost()),
            handler.build(),
            files,
            pullquote.limits());
    terminal.line(
        "Serving " + (folder == null ? "the sample article" : folder) + " at " + server.start());
    terminal.line(adviceFor(files) + " Ctrl-C stops.");
    terminal.flush();
    server.join();
    return ExitStatus.FOUND;
  }

  private String adviceFor(SiteFiles files) {
    if (folder == null) {
      return "Select some text there, or follow the link under the title to see one heal.";
    }
    if (files.isPrepared()) {
      return "It is a prepared site, served as a static host would. Open an old address to see it forwarded.";
    }
    return "Select some text and copy its link, edit the page, then open the link.";
  }
}
