package dev.pullquote.sites.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.UserFile;
import dev.pullquote.sites.internal.index.Layout;
import dev.pullquote.sites.internal.ledger.LedgerFormat;
import dev.pullquote.sites.internal.ledger.Rules;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Gzip;
import dev.pullquote.text.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** Writes into a built site, and never through a link that leads out of it. */
public final class SiteWriter {
  private static final String NOT_FOUND_PAGE = "404.html";

  /** The script has this name in the place of the titles, and forwards nobody while it does. */
  private static final String TITLES_PLACEHOLDER = "globalThis.PULLQUOTE_NOT_FOUND";

  private static final String OWN_404 = "data-pullquote-missing";

  private final Build build;
  private final Path folder;
  private final URI root;
  private final Limits limits;
  private final Tags tags;
  private final List<String> notes;
  private final List<String> warnings;
  private final AtomicInteger removed = new AtomicInteger();

  /** It adds to the notes and the warnings. */
  public SiteWriter(
      Build build, URI root, Limits limits, List<String> notes, List<String> warnings) {
    this.build = build;
    this.root = root;
    this.limits = limits;
    this.notes = notes;
    this.warnings = warnings;
    folder = build.folder();
    tags = new Tags(root);
  }

  /** Refuses a path from the site's root if a link is on the way to it. */
  public static Path inside(Path folder, String path) {
    Path file = folder.resolve(path);
    for (Path step = file; step != null && !step.equals(folder); step = step.getParent()) {
      if (Files.isSymbolicLink(step)) {
        throw new BadInputException(
            step + " is a symbolic link, which is not written through; remove it");
      }
    }
    return file;
  }

  /** The ledger comes first, so that a run which is cut short has lost nothing. */
  public void write(byte[] ledger, Map<String, byte[]> index, Map<String, String> script)
      throws IOException {
    Map<String, byte[]> files = new TreeMap<>(index);
    String titles = Json.write(notFoundTitles());
    script.forEach(
        (name, text) ->
            files.put(
                "pullquote/" + name, text.replace(TITLES_PLACEHOLDER, titles).getBytes(UTF_8)));
    files.put("pullquote/pullquote-404.css", resource("404.css").getBytes(UTF_8));
    files.keySet().forEach(path -> inside(folder, path));
    Path indexFolder = Files.createDirectories(inside(folder, Layout.FOLDER));
    replace(folder.resolve(LedgerFormat.FILE), ledger, true);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      replace(folder.resolve(file.getKey()), file.getValue(), false);
    }
    try (Stream<Path> present = Files.list(indexFolder)) {
      for (Path file : present.toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.matches("(keys|pages|forwards)-\\d+\\.\\w+")
            && !files.containsKey(Layout.FOLDER + name)) {
          Files.delete(file);
        }
      }
    }
    tagPages();
    addNotFoundPage();
    if (removed.get() > 0) {
      notes.add(
          "Copies in Brotli or Zstandard that lacked the change were removed: "
              + removed
              + ". Compress after this command.");
    }
  }

  /** A router draws its own 404 page, which only its title tells from any other. */
  private List<String> notFoundTitles() throws IOException {
    Set<String> titles = new TreeSet<>();
    build.of(BuiltPage.Kind.NOT_FOUND).forEach(page -> titles.add(page.traits().title()));
    if (build.at(NOT_FOUND_PAGE).isEmpty()) {
      titles.add(Jsoup.parse(resource("404.html")).title());
    }
    build.all().stream()
        .filter(page -> page.kind() != BuiltPage.Kind.NOT_FOUND)
        .map(page -> page.traits().title())
        .forEach(titles::remove);
    titles.remove("");
    return List.copyOf(titles);
  }

  private void tagPages() throws IOException {
    // Links may give one file several addresses.
    Map<Path, BuiltPage> pages = new LinkedHashMap<>();
    for (BuiltPage page : build.all()) {
      if (page.traits().isWhole()
          || page.kind() == BuiltPage.Kind.NOT_FOUND
          || page.kind() == BuiltPage.Kind.REDIRECT) {
        pages.putIfAbsent(page.file().toRealPath(), page);
      }
    }
    List<String> failures =
        pages.values().parallelStream().flatMap(page -> failureToTag(page).stream()).toList();
    if (!failures.isEmpty()) {
      throw new IOException(
          failures.size()
              + " of "
              + pages.size()
              + " pages could not be given the tag: "
              + failures.get(0));
    }
    int redirects = build.of(BuiltPage.Kind.REDIRECT).size();
    if (redirects > 0) {
      notes.add("Redirect pages that keep the fragment: " + redirects + ".");
    }
    for (String script : tags.otherScripts()) {
      warnings.add(
          "pages load the script from "
              + script
              + ", and that copy cannot forward readers; remove its tag from the templates, or point it at "
              + root.getRawPath()
              + Tags.SCRIPT);
    }
  }

  private Optional<String> failureToTag(BuiltPage page) {
    try {
      UserFile file = UserFile.read(page.file(), limits, Limit.PAGE_BYTES);
      byte[] stored = file.bytes();
      byte[] before = Gzip.unpacked(stored, limits, page.file());
      byte[] after = tags.applied(page, before);
      if (!Arrays.equals(before, after)) {
        renewCopiesOf(page.file(), after);
        file.replaceBuilt(Gzip.isPacked(stored) ? Gzip.packed(after) : after);
      }
      return Optional.empty();
    } catch (IOException | BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private void replace(Path path, byte[] content, boolean waitsForDisk) throws IOException {
    UserFile file = UserFile.at(path);
    if (!Arrays.equals(file.bytes(), content)) {
      renewCopiesOf(path, content);
    }
    if (waitsForDisk) {
      file.replace(content);
    } else {
      file.replaceBuilt(content);
    }
  }

  /**
   * Some hosts serve a compressed copy before the file. The JDK writes only gzip, so the others go.
   */
  private void renewCopiesOf(Path file, byte[] content) throws IOException {
    // Most files have no copy, and of these calls only exists says so without making an exception.
    Path gzip = file.resolveSibling(file.getFileName() + ".gz");
    if (Files.exists(gzip) && Files.isRegularFile(gzip, LinkOption.NOFOLLOW_LINKS)) {
      UserFile.at(gzip).replaceBuilt(Gzip.packed(content));
    }
    for (String ending : List.of(".br", ".zst")) {
      Path copy = file.resolveSibling(file.getFileName() + ending);
      if (Files.exists(copy) && Files.deleteIfExists(copy)) {
        removed.incrementAndGet();
      }
    }
  }

  /** One of our own is written anew, since the base path may have changed. */
  private void addNotFoundPage() throws IOException {
    Path path = folder.resolve(NOT_FOUND_PAGE);
    boolean isMissing = Files.notExists(path, LinkOption.NOFOLLOW_LINKS);
    if (isMissing
        || (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
            && Files.readString(path, ISO_8859_1).contains(OWN_404))) {
      replace(
          path,
          resource("404.html")
              .formatted(Markup.escape(root.getRawPath()), tags.tag(true))
              .getBytes(UTF_8),
          false);
    }
    if (isMissing) {
      notes.add("The site had no 404 page, so a plain one was made: " + NOT_FOUND_PAGE + ".");
    }
  }

  public void addRedirects(
      SortedMap<String, Optional<String>> forwards, List<Rules.Wildcard> owners)
      throws IOException {
    UserFile file = UserFile.at(inside(folder, RedirectsFile.NAME));
    byte[] rules = new RedirectsFile(file.bytes(), root).with(forwards, owners, build);
    if (!Arrays.equals(rules, file.bytes())) {
      file.replaceBuilt(rules);
    }
    warnings.addAll(RedirectsFile.warningsAbout(rules));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(SiteWriter.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
