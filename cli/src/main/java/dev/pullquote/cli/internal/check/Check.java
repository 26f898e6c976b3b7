package dev.pullquote.cli.internal.check;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.cli.internal.output.Failures;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Fetcher;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;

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
  private final Targets targets;
  private boolean isIncomplete;

  public Check(Pullquote pullquote, Terminal terminal, CheckOptions options) {
    options.validate();
    this.pullquote = pullquote;
    this.terminal = terminal;
    this.options = options;
    targets = new Targets(pullquote, options);
  }

  public Result run(List<Path> paths, boolean fix, Listing.Format format) {
    List<TextLink> links = new Documents(pullquote, options, this::fail).linksIn(paths);
    Map<TextLink, Outcome> outcomes = outcomesOf(links);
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
    return isIncomplete ? Result.INCOMPLETE : isSound ? Result.SOUND : Result.FAULTY;
  }

  private void fail(String message) {
    isIncomplete = true;
    terminal.error(message);
  }

  private Map<TextLink, Outcome> outcomesOf(List<TextLink> links) {
    Routes routes = new Routes(options);
    Map<TextLink, Outcome> outcomes = new HashMap<>();
    Map<String, List<TextLink>> byTarget = new LinkedHashMap<>();
    for (TextLink link : links) {
      String name = link.target() == null ? null : routes.nameOf(link).orElse(null);
      if (options.excludes(link.url())
          || (name != null && Names.isUrl(name) && options.excludes(name))) {
        outcomes.put(link, Outcome.of(link, Outcome.Status.EXCLUDED, ""));
      } else if (name == null || (options.offline && Names.isUrl(name))) {
        String reason =
            link.target() == null
                ? "it is in no link that is understood"
                : name == null
                    ? "its address cannot be followed from here"
                    : "nothing is fetched offline";
        outcomes.put(link, Outcome.of(link, Outcome.Status.UNCHECKED, reason));
      } else {
        byTarget.computeIfAbsent(name, unused -> new ArrayList<>()).add(link);
      }
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<CompletableFuture<List<Outcome>>> pending =
          byTarget.entrySet().stream()
              .map(
                  target ->
                      CompletableFuture.supplyAsync(
                          () -> outcomesAt(target.getKey(), target.getValue()), pool))
              .toList();
      for (int i = 0; i < pending.size(); i++) {
        pending.get(i).join().forEach(outcome -> outcomes.put(outcome.link(), outcome));
        if (Terminal.errorIsInteractive()) {
          terminal
              .err()
              .printf(
                  Locale.ROOT,
                  "%d of %d pages read%s",
                  i + 1,
                  pending.size(),
                  i + 1 < pending.size() ? "\r" : "\n");
        }
      }
      return outcomes;
    } finally {
      pool.shutdownNow();
    }
  }

  private List<Outcome> outcomesAt(String target, List<TextLink> links) {
    Page page;
    try {
      page = targets.read(target);
    } catch (IOException | InterruptedException | IllegalArgumentException e) {
      boolean isAccepted =
          e instanceof Fetcher.StatusException refusal && options.accepts(refusal.status());
      return links.stream()
          .map(
              link ->
                  Outcome.of(
                      link,
                      isAccepted ? Outcome.Status.UNCHECKED : Outcome.Status.UNREACHABLE,
                      Failures.describe(e)))
          .toList();
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (TextLink link : links) {
      try {
        outcomes.add(Outcome.find(pullquote, page, link));
      } catch (BadInputException e) {
        outcomes.add(Outcome.of(link, Outcome.Status.MALFORMED, Failures.describe(e)));
      }
    }
    return outcomes;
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
      terminal.error(
          e instanceof AccessDeniedException
              ? ofFile.get(0).link().file().path
                  + " was left as it is, since its folder cannot be written to"
              : Failures.describe(e));
      return false;
    }
  }
}
