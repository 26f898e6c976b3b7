package dev.pullquote.web.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.Texts;
import dev.pullquote.web.PageSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Pages from resources. */
public final class ClasspathPages implements BundledSource {
  private final ClassLoader loader;
  private final String prefix;
  private final Limits limits;

  public ClasspathPages(ClassLoader loader, String prefix, Limits limits) {
    this.loader = loader;
    this.prefix = prefix.replaceAll("^/+|/+$", "");
    this.limits = limits;
    if (this.prefix.isEmpty()) {
      throw new BadInputException(
          "the prefix is empty; give the package folder that holds the pages");
    }
  }

  @Override
  public PageSource within(Limits limits) {
    return new ClasspathPages(loader, prefix, limits);
  }

  @Override
  public Optional<Source> load(String path, String query) throws IOException {
    Optional<String> file = BundledSource.fileOf(path);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    return read(file.get())
        .map(
            bytes ->
                Source.of(bytes, Inputs.mediaTypeOf(file.get()))
                    .withStylesheets(
                        reference ->
                            Folder.sibling(path, reference)
                                .filter(Folder::isPlain)
                                .flatMap(this::stylesheet)));
  }

  /** Resources change only during development, so they are read again once a second. */
  @Override
  public Optional<String> version(String path, String query) {
    return Optional.of(Long.toString(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime())));
  }

  private Optional<String> stylesheet(String path) {
    try {
      return read(path).map(bytes -> Texts.decode(bytes, ""));
    } catch (IOException unseen) {
      return Optional.empty();
    }
  }

  private Optional<byte[]> read(String path) throws IOException {
    try (InputStream in = loader.getResourceAsStream(prefix + path)) {
      if (in == null) {
        return Optional.empty();
      }
      return Optional.of(Inputs.read(in, limits, Limit.PAGE_BYTES, path));
    }
  }
}
