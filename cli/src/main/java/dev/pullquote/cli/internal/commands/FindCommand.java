package dev.pullquote.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Page;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.cli.internal.output.RenewalReport;
import dev.pullquote.cli.internal.output.Report;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Anchoring;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Renewal;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.io.UserFile;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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

  @Mixin UpdateOptions update = new UpdateOptions();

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
    update.validate(anchor, highlight, target.page);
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
    // The file to write is read first, so that another run's work on it is noticed.
    Optional<UserFile> out = update.open();
    String json = terminal.read(file, pullquote.limits());
    Annotations annotations;
    List<Anchoring> all;
    List<Renewal> renewals = List.of();
    try {
      annotations = Annotations.read(json, pullquote.limits());
      if (out.isPresent()) {
        renewals = update.renewer(pullquote, page).renew(annotations);
        all = Results.checked(renewals.stream().map(Renewal::anchoring).toList());
      } else {
        all = Results.anchor(pullquote, page, annotations);
      }
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
    if (out.isPresent()) {
      update.write(out.get(), json, annotations, renewals, pullquote.limits());
      all =
          renewals.stream()
              .filter(each -> each.outcome() != Renewal.Outcome.OTHER_DOCUMENT)
              .map(Renewal::anchoring)
              .toList();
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
    if (target.json) {
      Replies replies = new Replies(pullquote, page);
      Map<String, Object> reply = replies.anchored(all, this::chosen, heal);
      if (out.isPresent()) {
        reply.put("renewals", renewals.stream().map(replies::renewal).toList());
      }
      terminal.json(reply);
    } else {
      report(page, each, ids);
      if (out.isPresent()) {
        new RenewalReport(terminal).print(renewals, String.valueOf(update.file));
      }
    }
    List<String> errors = all.stream().flatMap(anchoring -> anchoring.error().stream()).toList();
    errors.forEach(error -> terminal.error(file + ": " + error));
    if (!errors.isEmpty()) {
      return ExitStatus.BAD_INPUT;
    }
    boolean needsPerson =
        renewals.stream()
            .map(Renewal::outcome)
            .anyMatch(
                outcome -> outcome == Renewal.Outcome.REVIEW || outcome == Renewal.Outcome.LEFT);
    return each.stream().allMatch(target::accepts) && !needsPerson
        ? ExitStatus.FOUND
        : ExitStatus.NOT_FOUND;
  }

  private Resolution chosen(Resolution found) {
    return Results.nth(found, target.nth);
  }

  private void writeHighlights(Pullquote pullquote, Page page, List<Highlight> highlights)
      throws IOException {
    if (highlight != null && !highlights.isEmpty()) {
      Stream.of(target.page, anchor)
          .filter(Objects::nonNull)
          .forEach(input -> Names.requireApart(highlight, input));
      UserFile.at(highlight).replace(pullquote.highlight(page, highlights));
    }
  }

  /** A fresh link goes where the old one went, unless the user or a fetch says otherwise. */
  private Page addressed(Page page) {
    if (link == null || target.url != null || Names.isUrl(target.page)) {
      return page;
    }
    return Urls.normalize(link).map(page::withUrl).orElse(page);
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
    if (anyFound && highlight != null) {
      terminal.field("wrote", highlight.toString());
    }
  }
}
