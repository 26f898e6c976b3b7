package dev.pullquote.cli.internal.check;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.cli.internal.output.Failures;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the text links in some files, mends them if asked, and reports. */
public final class Check {
  private static final int THREADS = 8;

  private final Pullquote pullquote;
  private final Terminal terminal;
  private final Targets targets;

  public Check(Pullquote pullquote, Terminal terminal) {
    this.pullquote = pullquote;
    this.terminal = terminal;
    targets = new Targets(pullquote);
  }

  /** Returns whether no fault remains. */
  public boolean run(List<Path> paths, boolean fix, boolean json) throws IOException {
    List<TextLink> links = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      Path root = Files.isDirectory(path) ? path : Path.of("");
      for (Path file : filesIn(path)) {
        LinkFile read = LinkFile.read(file, root, pullquote.limits());
        links.addAll(seen.add(file.toRealPath()) ? read.links() : List.of());
      }
    }
    Map<TextLink, Fault> faults = faultsOf(links);
    int remaining = 0;
    for (List<Fault> ofFile :
        links.stream()
            .map(faults::get)
            .filter(Objects::nonNull)
            .collect(
                Collectors.groupingBy(
                    fault -> fault.link().file(), LinkedHashMap::new, Collectors.toList()))
            .values()) {
      boolean fixed = fix && mend(ofFile);
      for (Fault fault : ofFile) {
        report(fault, fixed && fault.mended() != null, json);
        remaining += fixed && fault.mended() != null ? 0 : 1;
      }
    }
    if (!json) {
      terminal.line(
          links.size()
              + (links.size() == 1 ? " text link, " : " text links, ")
              + remaining
              + " faulty"
              + (fix ? ", " + (faults.size() - remaining) + " fixed" : ""));
    }
    return remaining == 0;
  }

  /** Hidden folders and {@code node_modules} are passed over. */
  private static List<Path> filesIn(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      if (Files.exists(path) && !LinkFile.canHoldLinks(path)) {
        throw new BadInputException(
            path + " is neither Markdown nor HTML; give such files, or folders");
      }
      return List.of(path);
    }
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(path)) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        boolean folder = Files.isDirectory(entry, java.nio.file.LinkOption.NOFOLLOW_LINKS);
        if (!name.startsWith(".")
            && (folder
                ? !name.equals("node_modules")
                : Files.isRegularFile(entry) && LinkFile.canHoldLinks(entry))) {
          found.addAll(filesIn(entry));
        }
      }
    }
    return found;
  }

  private Map<TextLink, Fault> faultsOf(List<TextLink> links) {
    Map<String, List<TextLink>> byTarget =
        links.stream().collect(Collectors.groupingBy(Targets::nameOf));
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<CompletableFuture<List<Fault>>> pending =
          byTarget.entrySet().stream()
              .map(
                  target ->
                      CompletableFuture.supplyAsync(
                          () -> faultsAt(target.getKey(), target.getValue()), pool))
              .toList();
      Map<TextLink, Fault> faults = new HashMap<>();
      for (int i = 0; i < pending.size(); i++) {
        pending.get(i).join().forEach(fault -> faults.put(fault.link(), fault));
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
      return faults;
    } finally {
      pool.shutdownNow();
    }
  }

  private List<Fault> faultsAt(String target, List<TextLink> links) {
    Page page;
    try {
      page = targets.read(target);
    } catch (IOException | InterruptedException | IllegalArgumentException e) {
      return links.stream()
          .map(link -> Fault.of(link, Fault.Cause.UNREACHABLE, Failures.describe(e)))
          .toList();
    }
    List<Fault> faults = new ArrayList<>();
    for (TextLink link : links) {
      try {
        Fault.find(pullquote, page, link).ifPresent(faults::add);
      } catch (BadInputException e) {
        faults.add(Fault.of(link, Fault.Cause.MALFORMED, Failures.describe(e)));
      }
    }
    return faults;
  }

  /** Returns whether the file was written. A file that cannot be does not stop the others. */
  private boolean mend(List<Fault> faults) {
    Map<TextLink, String> directives = new HashMap<>();
    faults.forEach(
        fault ->
            Optional.ofNullable(fault.mended())
                .ifPresent(directive -> directives.put(fault.link(), directive)));
    try {
      if (!directives.isEmpty()) {
        faults.get(0).link().file().rewrite(directives, pullquote.limits());
      }
      return !directives.isEmpty();
    } catch (IOException e) {
      terminal.error(Failures.describe(e));
      return false;
    }
  }

  private void report(Fault fault, boolean fixed, boolean json) {
    TextLink link = fault.link();
    String mended = fault.mended() == null ? null : link.with(fault.mended());
    if (json) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      fields.put("file", link.file().path().toString());
      fields.put("line", link.line());
      fields.put("link", link.url());
      fields.put("status", Results.nameOf(fault.cause()));
      fields.put("reason", fault.reason());
      fields.put("was", fault.oldWords());
      fields.put("now", fault.words().isEmpty() ? null : fault.words());
      fields.put("mended", mended);
      fields.put("fixed", fixed);
      terminal.json(fields);
      return;
    }
    terminal.line(
        link.file().path()
            + ":"
            + link.line()
            + ": "
            + (fixed ? "fixed" : Results.nameOf(fault.cause()))
            + ": "
            + fault.reason());
    terminal.field("  was", "“" + fault.oldWords() + "”");
    if (!fault.words().isEmpty()) {
      terminal.field("  now", "“" + fault.words() + "”");
    }
    terminal.field(mended == null ? "  link" : "  mended", mended == null ? link.url() : mended);
  }
}
