package dev.pullquote.web.internal.pages;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.web.PageSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Pages from files. */
public final class FolderPages implements BundledSource {
  private final Path root;
  private final Folder folder;
  private final Limits limits;

  /** The paths of the stylesheets that each page has asked for, which are part of its version. */
  private final Cache<String, Set<String>> sheets =
      Caffeine.newBuilder().maximumSize(10_000).build();

  public FolderPages(Path root, Limits limits) {
    if (!Files.isDirectory(root)) {
      throw new BadInputException(root + " is not a folder; give the folder that holds the pages");
    }
    this.root = root;
    this.limits = limits;
    folder = new Folder(root, limits);
  }

  @Override
  public PageSource within(Limits limits) {
    return new FolderPages(root, limits);
  }

  @Override
  public Optional<Source> load(String path, String query) throws IOException {
    Optional<String> name = BundledSource.fileOf(path);
    Optional<Path> file = name.flatMap(folder::file);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    // Named by its URL path, since the refusal goes to a visitor.
    try (InputStream in = Files.newInputStream(file.get())) {
      return Optional.of(
          Source.of(
                  Inputs.read(in, limits, Limit.PAGE_BYTES, path),
                  Inputs.mediaTypeOf(name.orElseThrow()))
              .withStylesheets(
                  reference -> {
                    Folder.sibling(path, reference)
                        .ifPresent(sheets.get(path, unused -> ConcurrentHashMap.newKeySet())::add);
                    return folder.stylesheetsFor(path).load(reference);
                  }));
    }
  }

  @Override
  public Optional<String> version(String path, String query) throws IOException {
    Optional<Path> file = BundledSource.fileOf(path).flatMap(folder::file);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    StringBuilder version = new StringBuilder(stamp(file.get()));
    for (String sheet : Objects.requireNonNullElse(sheets.getIfPresent(path), Set.<String>of())) {
      Optional<Path> found = folder.file(sheet);
      version.append(',').append(found.isPresent() ? stamp(found.get()) : "");
    }
    return Optional.of(version.toString());
  }

  private static String stamp(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS)
        + " "
        + attributes.size()
        + " "
        + attributes.fileKey();
  }
}
