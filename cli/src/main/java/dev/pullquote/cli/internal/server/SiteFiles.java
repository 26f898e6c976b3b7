package dev.pullquote.cli.internal.server;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.web.PageSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that {@code serve} shows, by their decoded URL paths. */
public interface SiteFiles {
  /** The same files as the handler reads them. */
  PageSource pages();

  /** A file's content, or null. */
  @Nullable InputStream open(String path) throws IOException;

  /** The pages and folders in a folder, the latter with a slash; empty if it is not one. */
  List<String> list(String path) throws IOException;

  /** What changes whenever a file does. */
  String versionOf(String path) throws IOException;

  /**
   * Whether {@code pullquote site} has given it a script of its own, so that it needs no servlet.
   */
  boolean isPrepared();

  static SiteFiles in(Path root, Limits limits) {
    return new OnDisk(PageSource.folder(root), new Folder(root, limits));
  }

  static SiteFiles sample() {
    return new Sample();
  }

  /** A folder's files. */
  record OnDisk(PageSource pages, Folder folder) implements SiteFiles {
    @Override
    public @Nullable InputStream open(String path) throws IOException {
      Optional<Path> file = folder.file(path);
      return file.isPresent() ? Files.newInputStream(file.get()) : null;
    }

    @Override
    public String versionOf(String path) throws IOException {
      Optional<Path> file = folder.file(path);
      if (file.isEmpty()) {
        return "";
      }
      return Files.getLastModifiedTime(file.get()) + " " + Files.size(file.get());
    }

    @Override
    public boolean isPrepared() {
      return folder.file(SiteServer.MOUNT + "/ledger.json").isPresent();
    }

    @Override
    public List<String> list(String path) throws IOException {
      Optional<Path> found = folder.entry(path).filter(Files::isDirectory);
      if (found.isEmpty()) {
        return List.of();
      }
      try (Stream<Path> entries = Files.list(found.get())) {
        return entries
            .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
            .filter(
                name ->
                    !name.startsWith(".")
                        && (name.endsWith("/") || Inputs.mediaTypeOf(name).contains("html")))
            .sorted()
            .toList();
      }
    }
  }

  /** The sample article, from the jar. */
  final class Sample implements SiteFiles {
    private static final String PREFIX = "dev/pullquote/cli/sample";

    private final ClassLoader loader = Sample.class.getClassLoader();

    @Override
    public PageSource pages() {
      return PageSource.classpath(loader, PREFIX);
    }

    @Override
    public @Nullable InputStream open(String path) {
      if (Folder.isPlain(path) && !path.endsWith("/")) {
        return loader.getResourceAsStream(PREFIX + path);
      }
      return null;
    }

    @Override
    public String versionOf(String path) {
      return "";
    }

    @Override
    public boolean isPrepared() {
      return false;
    }

    @Override
    public List<String> list(String path) {
      return path.equals("/") ? List.of("article.html") : List.of();
    }
  }
}
