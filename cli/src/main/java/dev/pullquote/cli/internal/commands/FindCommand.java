package dev.pullquote.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.chunkers.html.Highlighter;
import dev.pullquote.chunkers.pdf.PdfHighlighter;
import dev.pullquote.cli.internal.batch.Pages;
import dev.pullquote.cli.internal.output.OutputFiles;
import dev.pullquote.cli.internal.output.Replies;
import dev.pullquote.cli.internal.output.Report;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.text.Decoding;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the passages of a link, of stored selectors or of a quote. */
@Command(
    name = "find",
    sortOptions = false,
    description = "Find a passage again, or learn that it is gone.")
public final class FindCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--link",
      paramLabel = "URL",
      order = 1,
      description = "A link with #:~:text= in it, followed as a browser would.")
  public @Nullable String link;

  @Option(
      names = "--anchor",
      paramLabel = "FILE",
      order = 2,
      description = "JSON with selectors or annotations; - for standard input.")
  @Nullable String anchor;

  @Option(
      names = "--quote",
      paramLabel = "TEXT",
      order = 3,
      description = "Words of the page, quoted loosely.")
  public @Nullable String quote;

  @Option(
      names = "--heal",
      order = 4,
      description =
          "Find an edited passage by the link's mark or its words, and print a fresh link.")
  public boolean heal;

  @Option(
      names = "--highlight",
      paramLabel = "OUT",
      order = 5,
      description = "Write a copy of the HTML or the PDF with what was found highlighted.")
  @Nullable Path highlight;

  @Mixin PageOptions target = new PageOptions();
  @Mixin CommonOptions common = new CommonOptions();

  public FindCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (Stream.of(link, anchor, quote).filter(Objects::nonNull).count() != 1) {
      throw new BadInputException(
          "give exactly one of --link, --anchor and --quote; see 'pullquote find --help'");
    } else if ("-".equals(anchor) && target.page.equals("-")) {
      throw new BadInputException(
          "the page and the anchor cannot both come from standard input; give one as a file");
    }
    Pullquote pullquote = target.build(common.builder());
    Page page = addressed(target.read(pullquote, terminal));
    List<Resolution> each =
        find(pullquote, page).stream().map(found -> Replies.nth(found, target.nth)).toList();
    List<Span> spans = each.stream().flatMap(found -> found.span().stream()).toList();
    if (highlight != null && !spans.isEmpty()) {
      OutputFiles.replace(
          highlight,
          page.printedPage(1).isPresent()
              ? PdfHighlighter.highlight(page, spans)
              : Highlighter.highlight(page, spans).getBytes(UTF_8),
          Stream.of(target.page, anchor).filter(Objects::nonNull).toList());
    }
    if (target.json) {
      terminal.json(new Replies(pullquote, page).resolved(each, heal));
    } else {
      report(page, each, !spans.isEmpty());
    }
    return each.stream().allMatch(target::accepts) ? ExitStatus.FOUND : ExitStatus.NOT_FOUND;
  }

  /** A fresh link goes where the old one went, unless the user or a fetch says otherwise. */
  private Page addressed(Page page) {
    return link == null || target.url != null || Pages.isUrl(target.page)
        ? page
        : Urls.normalize(link).map(page::withUrl).orElse(page);
  }

  private List<Resolution> find(Pullquote pullquote, Page page) throws IOException {
    if (link != null) {
      return heal ? pullquote.healEach(page, link) : pullquote.followEach(page, link);
    } else if (anchor == null) {
      return List.of(pullquote.find(page, requireNonNull(quote)));
    }
    Limits limits = pullquote.limits();
    byte[] json =
        anchor.equals("-")
            ? Inputs.read(terminal.in(), limits, Limit.REQUEST_BYTES, "standard input")
            : Inputs.read(Path.of(anchor), limits, Limit.REQUEST_BYTES);
    try {
      return SelectorJson.readAll(Decoding.decodeUnicode(json, "the JSON"), limits).stream()
          .map(selectors -> pullquote.resolve(page, selectors))
          .toList();
    } catch (BadInputException e) {
      throw new BadInputException(anchor + ": " + e.getMessage(), e);
    }
  }

  private void report(Page page, List<Resolution> each, boolean anyFound) {
    Report report = new Report(terminal, page);
    for (int i = 0; i < each.size(); i++) {
      if (i > 0) {
        terminal.line("");
      }
      report.resolution(each.get(i), heal || quote != null);
    }
    if (link != null && !heal && !anyFound) {
      terminal.line("If the page was edited, --heal may still find it.");
    }
    if (highlight != null && anyFound) {
      terminal.field("wrote", highlight.toString());
    }
  }
}
