package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** All pages of one build of a site. */
public final class Build {
  private final SortedMap<String, BuiltPage> pages = new TreeMap<>();
  private final Path folder;
  private final List<BuiltPage> listed;
  private final List<String> warnings;

  private Build(Path folder, List<BuiltPage> all, Collection<String> warnings) {
    this.folder = folder;
    all.forEach(page -> pages.put(page.address(), page));
    listed = of(BuiltPage.Kind.LISTED);
    this.warnings = warnings.stream().sorted().toList();
  }

  /**
   * Reads a folder, on all processors.
   *
   * @param progress is told how many pages are read, and of how many
   * @throws BadInputException if it has no pages
   */
  public static Build read(
      Path folder, PageParser parser, Limits limits, BiConsumer<Integer, Integer> progress)
      throws IOException {
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    List<Map.Entry<String, Path>> files =
        List.copyOf(PageFiles.in(folder, limits, warnings::add).entrySet());
    AtomicInteger done = new AtomicInteger();
    List<BuiltPage> pages =
        files.parallelStream()
            .map(
                file -> {
                  BuiltPage page = read(parser, file.getKey(), file.getValue(), warnings);
                  synchronized (done) {
                    progress.accept(done.incrementAndGet(), files.size());
                  }
                  return page;
                })
            .toList();
    Build build = new Build(folder, pages, warnings);
    if (build.listed.isEmpty() && build.of(BuiltPage.Kind.UNLISTED).isEmpty()) {
      throw new BadInputException(
          folder
              + " has no HTML pages that can be read; give the folder that the site was built into");
    }
    return build;
  }

  private static BuiltPage read(
      PageParser parser, String address, Path file, List<String> warnings) {
    try {
      return parser.read(address, file);
    } catch (IOException | BadInputException e) {
      warnings.add("cannot read " + file + ", so it was left as it is: " + e.getMessage());
      return BuiltPage.bare(address, file, BuiltPage.Kind.UNREADABLE);
    }
  }

  /** In the order of their addresses. */
  public Collection<BuiltPage> all() {
    return pages.values();
  }

  /** In the order of their addresses. */
  public List<BuiltPage> of(BuiltPage.Kind kind) {
    return pages.values().stream().filter(page -> page.kind() == kind).toList();
  }

  /** Those for the index and the ledger, in the order of their addresses. */
  public List<BuiltPage> listed() {
    return listed;
  }

  public Optional<BuiltPage> at(String page) {
    return Optional.ofNullable(pages.get(page));
  }

  /** Whether there is such a page. */
  public boolean has(String page, BuiltPage.Kind kind) {
    return at(page).filter(found -> found.kind() == kind).isPresent();
  }

  /** Whether an address leads to a listed page, and to an element of it if it names one. */
  public boolean leadsSomewhere(String address) {
    String id = Addresses.idOf(address);
    return at(Addresses.pageOf(address))
        .filter(page -> page.kind() == BuiltPage.Kind.LISTED)
        .filter(page -> id.isEmpty() || page.ids().contains(id))
        .isPresent();
  }

  public Path folder() {
    return folder;
  }

  /** What could not be read. */
  public List<String> warnings() {
    return warnings;
  }
}
