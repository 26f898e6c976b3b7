package dev.pullquote.cli.internal.check;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.cli.internal.output.Failures;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.cli.internal.output.Progress;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Fetcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the text links in some files, and mends them if asked. */
public final class Check {
  /** How a run ends. */
  public enum Result {
    SOUND,
    FAULTY,
    INCOMPLETE
  }

  private static final int THREADS = 8;

  private final Pullquote pullquote;
  private final Terminal terminal;
  private final CheckOptions options;
  private final Routes routes;

  private final Judge judge;

  private boolean isIncomplete;

  public Check(Pullquote pullquote, Terminal terminal, CheckOptions options) {
    options.validate();
    this.pullquote = pullquote;
    this.terminal = terminal;
    this.options = options;
    routes = new Routes(options);
    judge = new Judge(pullquote, options.acceptChanges);
  }

  public Result run(List<Path> paths, boolean fix, Listing.Format format) {
    List<TextLink> links = new Documents(pullquote, options, this::fail).linksIn(paths);
    Map<TextLink, Outcome> outcomes = outcomesOf(paths, links);
    Listing listing = new Listing(terminal, format);
    for (List<Outcome> ofFile :
        links.stream()
            .map(link -> requireNonNull(outcomes.get(link)))
            .collect(
                Collectors.groupingBy(
                    outcome -> outcome.link().file(), LinkedHashMap::new, Collectors.toList()))
            .values()) {
      boolean isFixed = fix && mend(ofFile);
      ofFile.forEach(outcome -> listing.add(isFixed ? outcome.fixed() : outcome));
    }
    boolean isSound = listing.end(fix);
    if (isIncomplete) {
      return Result.INCOMPLETE;
    }
    return isSound ? Result.SOUND : Result.FAULTY;
  }

  private void fail(String message) {
    isIncomplete = true;
    terminal.error(message);
  }

  private Map<TextLink, Outcome> outcomesOf(List<Path> paths, List<TextLink> links) {
    Map<TextLink, Outcome> outcomes = new HashMap<>();
    Map<String, List<TextLink>> byTarget = new LinkedHashMap<>();
    for (TextLink link : links) {
      String name = link.target() == null ? null : routes.nameOf(link).orElse(null);
      if (options.excludes(link.url())
          || (name != null && Names.isUrl(name) && options.excludes(name))) {
        outcomes.put(link, Outcome.of(link, Outcome.Status.EXCLUDED, ""));
      } else if (link.target() == null) {
        outcomes.put(
            link,
            Outcome.of(link, Outcome.Status.UNCHECKED, "it is in no link that is understood"));
      } else if (name == null) {
        outcomes.put(
            link,
            Outcome.of(link, Outcome.Status.UNCHECKED, "its address cannot be followed from here"));
      } else {
        byTarget.computeIfAbsent(name, unused -> new ArrayList<>()).add(link);
      }
    }
    Reach reach = new Reach(options, pullquote.limits(), paths, byTarget.keySet());
    if (reach.withholdsHeaders()) {
      terminal.error(
          "the links name several hosts, so --header was sent to none; name its host with --trust");
    }
    Targets targets = new Targets(pullquote, options, routes, reach);
    Moves moves = new Moves(pullquote, options, routes, reach);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<CompletableFuture<List<Outcome>>> pending =
          byTarget.entrySet().stream()
              .map(
                  target ->
                      CompletableFuture.supplyAsync(
                          () -> outcomesAt(target.getKey(), target.getValue(), targets, moves),
                          pool))
              .toList();
      Progress progress = terminal.progress();
      for (int i = 0; i < pending.size(); i++) {
        pending.get(i).join().forEach(outcome -> outcomes.put(outcome.link(), outcome));
        progress.pages(i + 1, pending.size());
      }
      return outcomes;
    } finally {
      pool.shutdownNow();
    }
  }

  private List<Outcome> outcomesAt(
      String target, List<TextLink> links, Targets targets, Moves moves) {
    Targets.Target found;
    try {
      found = targets.read(target);
    } catch (IOException | InterruptedException | IllegalArgumentException e) {
      return links.stream().map(link -> unread(link, target, e, moves)).toList();
    }
    return links.stream().map(link -> outcomeOn(found, link, moves)).toList();
  }

  private Outcome outcomeOn(Targets.Target target, TextLink link, Moves moves) {
    Outcome outcome;
    try {
      outcome = judge.on(target.page(), link);
    } catch (BadInputException e) {
      return Outcome.of(link, Outcome.Status.MALFORMED, Failures.describe(e));
    }
    boolean mayHaveMoved =
        outcome.status() == Outcome.Status.GONE || outcome.status() == Outcome.Status.CHANGED;
    return mayHaveMoved ? movedOr(outcome, target.name(), target.page(), moves) : outcome;
  }

  private Outcome unread(TextLink link, String target, Exception failure, Moves moves) {
    int status = failure instanceof Fetcher.StatusException refusal ? refusal.status() : 0;
    if (options.accepts(status) || failure instanceof Reach.Refused) {
      return Outcome.of(link, Outcome.Status.UNCHECKED, Failures.describe(failure));
    }
    boolean hasNoFile = !Names.isUrl(target) && !Files.isRegularFile(Path.of(target));
    if (hasNoFile && routes.isGuess(link)) {
      return Outcome.of(
          link, Outcome.Status.UNCHECKED, "no source is known for this route" + Doubts.USE_SITE);
    }
    Outcome unreachable = Outcome.of(link, Outcome.Status.UNREACHABLE, Failures.describe(failure));
    return hasNoFile || status == 404 ? movedOr(unreachable, target, null, moves) : unreachable;
  }

  /** If the site cannot be asked, the passage may be on another page, so nothing is mended. */
  private Outcome movedOr(Outcome outcome, String target, @Nullable Page page, Moves moves) {
    try {
      return moves.of(outcome.link(), target, page).orElse(outcome);
    } catch (IOException | BadInputException e) {
      String reason =
          outcome.reason() + ", and its site could not be searched: " + Failures.describe(e);
      return Outcome.of(outcome.link(), outcome.status(), reason);
    }
  }

  /** Returns whether the file was written. A file that cannot be does not stop the others. */
  private boolean mend(List<Outcome> ofFile) {
    Map<TextLink, TextLink.Mend> mends = new HashMap<>();
    ofFile.forEach(
        outcome ->
            Optional.ofNullable(outcome.mend()).ifPresent(mend -> mends.put(outcome.link(), mend)));
    try {
      if (!mends.isEmpty()) {
        ofFile.get(0).link().file().rewrite(mends);
      }
      return !mends.isEmpty();
    } catch (IOException e) {
      terminal.error(Failures.describe(e));
      return false;
    }
  }
}
