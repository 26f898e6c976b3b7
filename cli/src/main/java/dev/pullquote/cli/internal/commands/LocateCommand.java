package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.BadInputException;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.sites.Site;
import dev.pullquote.text.Spaces;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says where addresses lead in a prepared site. */
@Command(
    name = "locate",
    sortOptions = false,
    description = "Say where old addresses lead in a prepared site.")
public final class LocateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "SITE",
      description = "A prepared folder, or a published site's URL.")
  String site = "";

  @Parameters(
      index = "1..*",
      paramLabel = "ADDRESS",
      description = "A URL, or a path from the site's root.")
  List<String> addresses = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FILE",
      order = 1,
      description = "More addresses, one on each line; - for standard input.")
  @Nullable String from;

  @Option(
      names = "--header",
      paramLabel = "'NAME: VALUE'",
      order = 2,
      description = "Send this to a published site; may be repeated.")
  List<String> headers = new ArrayList<>();

  @Option(names = "--json", order = 3, description = "Print a line of JSON for each address.")
  boolean json;

  @Mixin CommonOptions common = new CommonOptions();

  public LocateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Pullquote pullquote = common.builder().build();
    if (from != null) {
      terminal
          .read(from, pullquote.limits())
          .lines()
          .map(Spaces::collapse)
          .filter(line -> !line.isEmpty())
          .forEach(addresses::add);
    } else if (addresses.isEmpty()) {
      throw new BadInputException("give an address, or a file of them with --from");
    }
    Site prepared = open(pullquote);
    String base =
        Names.isUrl(site)
            ? URI.create(Urls.require(site)).getRawPath().replaceFirst("/index\\.html$|/*$", "/")
            : prepared.basePath();
    boolean isAnyGone = false;
    for (String address : addresses) {
      Optional<String> inside = inside(address, base);
      Site.Lead lead =
          inside.isPresent()
              ? prepared.lead(inside.get())
              : new Site.Lead(Resolution.Status.GONE, Optional.empty());
      isAnyGone |= lead.status() == Resolution.Status.GONE;
      print(
          address, Results.nameOf(lead.status()), lead.address().map(to -> "/" + to).orElse(null));
    }
    return isAnyGone ? ExitStatus.NOT_FOUND : ExitStatus.FOUND;
  }

  private Site open(Pullquote pullquote) throws IOException {
    Optional<Site> found;
    if (Names.isUrl(site)) {
      found =
          Site.at(
              pullquote,
              URI.create(Urls.require(site)),
              new Fetcher(pullquote.limits()).withHeaders(Names.headersIn(headers)));
    } else {
      found =
          Optional.of(Path.of(site))
              .filter(folder -> Files.isDirectory(folder.resolve("pullquote/index")))
              .map(folder -> Site.in(pullquote, folder));
    }
    return found.orElseThrow(
        () ->
            new BadInputException(
                site + " is no prepared site; run 'pullquote site' on it, and give its root"));
  }

  /** From the site's root; empty for a URL outside its base path. */
  private static Optional<String> inside(String address, String base) {
    if (!Names.isUrl(address)) {
      return Optional.of(address.replaceFirst("^/+", ""));
    }
    String path = address.replaceFirst("^\\w+://[^/?#]*/?", "/");
    return Optional.of(path)
        .filter(each -> each.startsWith(base) || (each + "/").equals(base))
        .map(each -> each.substring(Math.min(each.length(), base.length())));
  }

  private void print(String address, String status, @Nullable String url) {
    if (json) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      fields.put("address", address);
      fields.put("status", status);
      fields.put("url", url);
      terminal.json(fields);
    } else {
      terminal.line(address + ": " + status + (url == null ? "" : " → " + url));
    }
  }
}
