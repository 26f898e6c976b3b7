package dev.pullquote.sites.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.UserFile;
import dev.pullquote.sites.internal.index.Layout;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.text.Markup;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** Writes into a built site, and never through a link that leads out of it. */
public final class SiteWriter {
  public static final String NOT_FOUND_PAGE = "404.html";

  /** The script has this name in the place of the titles, and forwards nobody while it does. */
  private static final String TITLES_PLACEHOLDER = "globalThis.PULLQUOTE_NOT_FOUND";

  private static final String PLAIN_404 =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="color-scheme" content="light dark">
      <meta name="robots" content="noindex">
      <title>Page not found</title>
      %s</head>
      <body style="font: 1.125rem/1.5 system-ui, sans-serif; max-width: 36rem; margin: 20vh auto; padding: 0 1rem">
      <main>
      <h1>Page not found</h1>
      <p>There is no page at this address. <a href="%s">Go to the home page</a>.</p>
      </main>
      </body>
      </html>
      """;

  private final Path folder;
  private final URI root;
  private final Limits limits;
  private final Tags tags;
  private final List<String> warnings = new ArrayList<>();

  public SiteWriter(Path folder, URI root, Limits limits) {
    this.folder = folder;
    this.root = root;
    this.limits = limits;
    tags = new Tags(root);
  }

  /** What could not be done. */
  public List<String> warnings() {
    return warnings;
  }

  /** Refuses a path from the site's root if a link is on the way to it. */
  public Path inside(String path) {
    Path file = folder.resolve(path);
    for (Path step = file; step != null && !step.equals(folder); step = step.getParent()) {
      if (Files.isSymbolicLink(step)) {
        throw new BadInputException(
            step + " is a symbolic link, which is not written through; remove it");
      }
    }
    return file;
  }

  /** The script's files by their paths, with what it must know of this site. */
  public static Map<String, byte[]> scriptFor(Build build, Map<String, String> script) {
    // A router draws its own 404 page, which only its title tells from any other.
    Set<String> titles = new TreeSet<>();
    build.of(BuiltPage.Kind.NOT_FOUND).forEach(page -> titles.add(page.title()));
    if (build.at(NOT_FOUND_PAGE).isEmpty()) {
      titles.add(Jsoup.parse(PLAIN_404).title());
    }
    build.all().stream()
        .filter(page -> page.kind() != BuiltPage.Kind.NOT_FOUND)
        .map(BuiltPage::title)
        .forEach(titles::remove);
    titles.remove("");
    Map<String, byte[]> files = new TreeMap<>();
    script.forEach(
        (name, text) ->
            files.put(
                "pullquote/" + name,
                text.replace(TITLES_PLACEHOLDER, Json.write(List.copyOf(titles))).getBytes(UTF_8)));
    return files;
  }

  /** Writes our own files by their paths, and removes those of an earlier index. */
  public void writeAll(Map<String, byte[]> files) throws IOException {
    files.keySet().forEach(this::inside);
    Path index = Files.createDirectories(inside(Layout.FOLDER));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      UserFile.at(folder.resolve(file.getKey())).replaceBuilt(file.getValue());
    }
    try (Stream<Path> present = Files.list(index)) {
      for (Path file : present.toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.matches("(keys|pages|forwards)-\\d+\\.\\w+")
            && !files.containsKey(Layout.FOLDER + name)) {
          Files.delete(file);
        }
      }
    }
  }

  /**
   * Gives each page the tag, and each redirect page its mend. Returns how many of the latter needed
   * one.
   */
  public int tagPages(Build build) {
    int mended = 0;
    for (BuiltPage page : build.all()) {
      boolean isPage =
          page.kind() != BuiltPage.Kind.PLAIN && page.kind() != BuiltPage.Kind.UNREADABLE;
      if (isPage && tag(page) && page.kind() == BuiltPage.Kind.REDIRECT) {
        mended++;
      }
    }
    for (String script : tags.otherScripts()) {
      warnings.add(
          "pages load the script from "
              + script
              + ", and that copy cannot forward readers; remove its tag from the templates, or point it at "
              + root.getRawPath()
              + Tags.SCRIPT);
    }
    return mended;
  }

  /** Returns whether the page was changed. */
  private boolean tag(BuiltPage page) {
    try {
      UserFile file = UserFile.read(page.file(), limits, Limit.PAGE_BYTES);
      byte[] before = file.bytes();
      byte[] after = tags.applied(page, before);
      file.replaceBuilt(after);
      return !Arrays.equals(before, after);
    } catch (IOException | BadInputException e) {
      warnings.add(e.getMessage() + "; it has no tag");
      return false;
    }
  }

  /** Returns whether the site had none. */
  public boolean addNotFoundPage() throws IOException {
    Path file = folder.resolve(NOT_FOUND_PAGE);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    String page = PLAIN_404.formatted(tags.tag(true), Markup.escape(root.getRawPath()));
    UserFile.at(file).replaceBuilt(page.getBytes(UTF_8));
    return true;
  }

  public void addRedirects(SortedMap<String, Optional<String>> forwards) throws IOException {
    UserFile file = UserFile.at(inside(RedirectsFile.NAME));
    byte[] rules = new RedirectsFile(file.bytes(), root).with(forwards);
    if (!Arrays.equals(rules, file.bytes())) {
      file.replaceBuilt(rules);
    }
    warnings.addAll(RedirectsFile.warningsAbout(rules));
  }
}
