package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Lists the pages, downloads and sitemaps in a folder. Hidden ones, and links that lead out of it,
 * are passed over.
 */
public final class PageFiles extends SimpleFileVisitor<Path> {
  private static final Pattern HTML = Pattern.compile("(?i)\\.html?$");
  private static final Pattern DOWNLOAD =
      Pattern.compile(
          "(?i)\\.(?:pdf|epub|docx?|xlsx?|pptx?|od[tsp]|rtf|csv|zip|tgz|tar\\.\\w+|ipynb)$");
  private static final Pattern SITEMAP =
      Pattern.compile("(?i)(?:^|/)sitemap[^/]*\\.xml(?:\\.gz)?$");

  private final Path folder;
  private final Path real;
  private final Limits limits;
  private final Consumer<String> onWarning;
  private final SortedMap<String, Path> files = new TreeMap<>();

  private PageFiles(Path folder, Limits limits, Consumer<String> onWarning) throws IOException {
    this.folder = folder;
    this.limits = limits;
    this.onWarning = onWarning;
    real = folder.toRealPath();
  }

  /** By their addresses. */
  static SortedMap<String, Path> in(Path folder, Limits limits, Consumer<String> onWarning)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder + " is not a folder; give the one that the site was built into");
    }
    PageFiles visitor = new PageFiles(folder, limits, onWarning);
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    return visitor.files;
  }

  public static boolean isDownload(String address) {
    return DOWNLOAD.matcher(address).find();
  }

  static boolean isSitemap(String address) {
    return SITEMAP.matcher(address).find();
  }

  @Override
  public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
    return inner.equals(folder) || isWanted(inner)
        ? FileVisitResult.CONTINUE
        : FileVisitResult.SKIP_SUBTREE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    String path =
        folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
    boolean isKnown = HTML.matcher(path).find() || isDownload(path) || isSitemap(path);
    if (isKnown && !attributes.isOther() && isWanted(file)) {
      files.put(Addresses.ofPath(path), file);
      limits.check(Limit.SITE_PAGES, files.size(), folder.toString());
    }
    return FileVisitResult.CONTINUE;
  }

  /**
   * The pages of a folder that cannot be listed would be taken for deleted, so that ends the run.
   */
  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
    if (failure instanceof FileSystemLoopException || isHidden(file)) {
      return FileVisitResult.CONTINUE;
    }
    throw new IOException("cannot list " + file + "; check its permissions", failure);
  }

  private boolean isWanted(Path path) {
    if (isHidden(path)) {
      return false;
    }
    if (Files.isSymbolicLink(path) && !leadsInside(path)) {
      onWarning.accept(
          path + " is a link that leads out of the site or nowhere, so it was passed over");
      return false;
    }
    return true;
  }

  private boolean leadsInside(Path link) {
    try {
      return link.toRealPath().startsWith(real);
    } catch (IOException dangling) {
      return false;
    }
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
