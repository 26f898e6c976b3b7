package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.cli.internal.batch.Pages;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.io.Inputs;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The page that {@code share} and {@code find} work on, and how they report. */
final class PageOptions {
  @Parameters(
      index = "0",
      paramLabel = "PAGE",
      description = "A file, an http(s) URL, or - for standard input.")
  String page = "";

  @Option(
      names = "--url",
      paramLabel = "URL",
      order = 20,
      description = "The address to link to. Default: the page's own, else its canonical link.")
  @Nullable String url;

  @Option(
      names = "--nth",
      paramLabel = "N",
      order = 21,
      description = "Take the Nth of several matches, from 1.")
  @Nullable Long nth;

  @Option(
      names = "--scope",
      paramLabel = "CSS",
      order = 22,
      description = "Keep the quote inside elements that match this CSS selector.")
  @Nullable String scope;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      order = 19,
      description =
          "The page's media type or extension, such as text/markdown or md. Default: detected.")
  @Nullable String type;

  @Option(names = "--json", order = 23, description = "Print the object that batch would.")
  boolean json;

  @Option(
      names = "--fail-altered",
      order = 24,
      description = "Exit with 1 if the quote is found but altered.")
  boolean failAltered;

  boolean accepts(Resolution found) {
    return found.span().isPresent()
        && !(failAltered && found.fidelity().orElse(null) == Fidelity.ALTERED);
  }

  Pullquote build(PullquoteBuilder builder) {
    return (scope == null ? builder : builder.scope(scope)).build();
  }

  Page read(Pullquote pullquote, Terminal terminal) throws IOException {
    Source source =
        page.equals("-")
            ? Source.of(
                Inputs.read(terminal.in(), pullquote.limits(), Limit.PAGE_BYTES, "standard input"),
                "")
            : Pages.load(pullquote, page);
    Page read = Pages.read(pullquote, source, type);
    return url == null ? read : read.withUrl(url);
  }
}
