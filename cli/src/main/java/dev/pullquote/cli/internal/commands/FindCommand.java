package dev.pullquote.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.cli.internal.output.OutputFiles;
import dev.pullquote.cli.internal.output.Report;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Anchoring;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
      description =
          "A link with #:~:text= in it, or one of the format's own, followed as a browser would.")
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
      description = "Write a copy of the document with what was found highlighted.")
  @Nullable Path highlight;

  @Option(
      names = "--update",
      paramLabel = "OUT",
      order = 6,
      description =
          "With --anchor: write the annotations again, with fresh selectors where they moved or changed.")
  @Nullable Path update;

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
    } else if (update != null && anchor == null) {
      throw new BadInputException("--update writes annotations; give them with --anchor");
    }
    Pullquote pullquote = target.build(common.builder());
    Page page = addressed(target.read(pullquote, terminal));
    if (anchor != null) {
      return anchor(pullquote, page, anchor);
    }
    List<Resolution> each = find(pullquote, page).stream().map(this::chosen).toList();
    writeHighlights(
        pullquote,
        page,
        each.stream().flatMap(found -> found.span().stream()).map(Highlight::of).toList());
    if (target.json) {
      terminal.json(new Replies(pullquote, page).resolved(each, heal));
    } else {
      report(page, each, Collections.nCopies(each.size(), Optional.empty()));
    }
    return each.stream().allMatch(target::accepts) ? ExitStatus.FOUND : ExitStatus.NOT_FOUND;
  }

  private int anchor(Pullquote pullquote, Page page, String file) throws IOException {
    Limits limits = pullquote.limits();
    String json = terminal.read(file, limits);
    Annotations annotations;
    List<Anchoring> all;
    try {
      annotations = Annotations.read(json, limits);
      all = Results.anchor(pullquote, page, annotations);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
    List<Resolution> each = new ArrayList<>();
    List<Optional<String>> ids = new ArrayList<>();
    List<Highlight> highlights = new ArrayList<>();
    for (Anchoring anchoring : all) {
      for (Resolution found : anchoring.results().stream().map(this::chosen).toList()) {
        each.add(found);
        ids.add(anchoring.annotation().id());
        found.span().map(anchoring::highlight).ifPresent(highlights::add);
      }
    }
    writeHighlights(pullquote, page, highlights);
    if (update != null) {
      // Nothing is dropped, so it may take the place of the file that was read.
      OutputFiles.replace(
          update,
          annotations.map(old -> all.get(old.number() - 1).updated()).write() + "\n",
          List.of(target.page));
    }
    if (target.json) {
      terminal.json(new Replies(pullquote, page).anchored(all, this::chosen, heal));
    } else {
      report(page, each, ids);
    }
    List<String> errors = all.stream().flatMap(anchoring -> anchoring.error().stream()).toList();
    errors.forEach(error -> terminal.error(file + ": " + error));
    if (!errors.isEmpty()) {
      return ExitStatus.BAD_INPUT;
    }
    return each.stream().allMatch(target::accepts) ? ExitStatus.FOUND : ExitStatus.NOT_FOUND;
  }

  private Resolution chosen(Resolution found) {
    return Results.nth(found, target.nth);
  }

  private void writeHighlights(Pullquote pullquote, Page page, List<Highlight> highlights)
      throws IOException {
    if (highlight != null && !highlights.isEmpty()) {
      OutputFiles.replace(
          highlight,
          pullquote.highlight(page, highlights),
          Stream.of(target.page, anchor).filter(Objects::nonNull).toList());
    }
  }

  /** A fresh link goes where the old one went, unless the user or a fetch says otherwise. */
  private Page addressed(Page page) {
    return link == null || target.url != null || Names.isUrl(target.page)
        ? page
        : Urls.normalize(link).map(page::withUrl).orElse(page);
  }

  private List<Resolution> find(Pullquote pullquote, Page page) {
    if (link == null) {
      return List.of(pullquote.find(page, requireNonNull(quote)));
    }
    return heal ? pullquote.healEach(page, link) : pullquote.followEach(page, link);
  }

  private void report(Page page, List<Resolution> each, List<Optional<String>> ids) {
    Report report = new Report(terminal, page);
    for (int i = 0; i < each.size(); i++) {
      if (i > 0) {
        terminal.line("");
      }
      ids.get(i).ifPresent(id -> terminal.field("annotation", id));
      report.resolution(each.get(i), heal || quote != null);
    }
    boolean anyFound = each.stream().anyMatch(found -> found.span().isPresent());
    if (link != null && !heal && !anyFound) {
      terminal.line("If the page was edited, --heal may still find it.");
    }
    Stream.of(anyFound ? highlight : null, update)
        .filter(Objects::nonNull)
        .forEach(file -> terminal.field("wrote", file.toString()));
  }
}
