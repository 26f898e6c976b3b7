package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** All pages of one build of a site. */
public final class Build {
  private final SortedMap<String, BuiltPage> pages;
  private final Path folder;
  private final List<String> warnings;

  /** Each page's ids by their veils, for the pages that have been asked about. */
  private final Map<String, Map<String, String>> veiledIds = new HashMap<>();

  private Build(Path folder, SortedMap<String, BuiltPage> pages, List<String> warnings) {
    this.folder = folder;
    this.pages = pages;
    this.warnings = warnings;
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
    SortedMap<String, Path> files = PageFiles.in(folder, limits, warnings::add);
    Map<String, Path> sitemaps = new TreeMap<>(files);
    sitemaps.keySet().removeIf(address -> !PageFiles.isSitemap(address));
    files.keySet().removeIf(PageFiles::isSitemap);
    Publicity publicity = new Publicity(files.keySet(), sitemaps, limits);
    SortedMap<String, BuiltPage> pages = new TreeMap<>();
    List.copyOf(files.entrySet()).parallelStream()
        .forEach(
            file -> {
              BuiltPage page = read(parser, file.getKey(), file.getValue(), publicity, warnings);
              synchronized (pages) {
                pages.put(page.address(), page);
                progress.accept(pages.size(), files.size());
              }
            });
    Build build = new Build(folder, pages, warnings.stream().sorted().toList());
    if (build.listed().isEmpty() && build.of(BuiltPage.Kind.UNLISTED).isEmpty()) {
      throw new BadInputException(
          folder
              + " has no HTML pages that can be read; give the folder that the site was built into");
    }
    build.unlist(publicity.unreachedAmong(pages)::contains);
    return build;
  }

  private static BuiltPage read(
      PageParser parser, String address, Path file, Publicity publicity, List<String> warnings) {
    try {
      return parser.read(address, file, publicity);
    } catch (IOException | BadInputException e) {
      warnings.add("cannot read " + file + ", so it was left as it is: " + e.getMessage());
      return BuiltPage.bare(address, file, BuiltPage.Kind.UNREADABLE, BuiltPage.Traits.NONE);
    }
  }

  /** Unlists what the site bars robots from, which it names by paths from its host's root. */
  public void unlistBarred(URI root, Limits limits) throws IOException {
    unlist(Publicity.barredIn(folder, root, limits));
  }

  private void unlist(Predicate<String> isPrivate) {
    pages.replaceAll(
        (address, page) ->
            page.isRemembered() && isPrivate.test(address)
                ? BuiltPage.bare(address, page.file(), BuiltPage.Kind.UNLISTED, page.traits())
                : page);
  }

  /** In the order of their addresses. */
  public Collection<BuiltPage> all() {
    return pages.values();
  }

  /** In the order of their addresses. */
  public List<BuiltPage> of(BuiltPage.Kind kind) {
    return pages.values().stream().filter(page -> page.kind() == kind).toList();
  }

  /** Those for the index, in the order of their addresses. */
  public List<BuiltPage> listed() {
    return of(BuiltPage.Kind.LISTED);
  }

  public Optional<BuiltPage> at(String page) {
    return Optional.ofNullable(pages.get(page));
  }

  /** Whether there is such a page. */
  public boolean has(String page, BuiltPage.Kind kind) {
    return at(page).filter(found -> found.kind() == kind).isPresent();
  }

  /** Whether an address leads to a public file, and to an element of it if it names one. */
  public boolean leadsSomewhere(String address) {
    String id = Addresses.idOf(address);
    return at(Addresses.pageOf(address))
        .filter(BuiltPage::isRemembered)
        .filter(page -> id.isEmpty() || page.ids().contains(id))
        .isPresent();
  }

  /** The address that a {@linkplain Veils#keyOf key} stands for, if that leads somewhere. */
  public Optional<String> live(String key) {
    Optional<BuiltPage> page = at(Addresses.pageOf(key)).filter(BuiltPage::isRemembered);
    if (page.isEmpty() || !key.contains("#")) {
      return page.map(BuiltPage::address);
    }
    String address = page.get().address();
    Map<String, String> ids =
        veiledIds.computeIfAbsent(
            address,
            unused ->
                page.get().ids().stream()
                    .sorted()
                    .collect(Collectors.toMap(Veils::ofId, id -> id, (first, second) -> first)));
    return Optional.ofNullable(ids.get(key.substring(address.length() + 1)))
        .map(id -> Addresses.of(address, id));
  }

  /** An address as this build spells its page, or else as it is. */
  public String spelled(String address) {
    String page = Addresses.pageOf(address);
    return Addresses.spellingsOf(page).stream()
            .filter(each -> pages.containsKey(each))
            .findFirst()
            .orElse(page)
        + address.substring(page.length());
  }

  /** Whether any file's address starts so. */
  public boolean hasUnder(String prefix) {
    return !pages.subMap(prefix, prefix + Character.MAX_VALUE).isEmpty();
  }

  public Path folder() {
    return folder;
  }

  /** What could not be read. */
  public List<String> warnings() {
    return warnings;
  }
}
