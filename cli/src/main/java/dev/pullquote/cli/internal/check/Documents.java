package dev.pullquote.cli.internal.check;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.cli.internal.output.Failures;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the links in files and folders. What cannot be read is named, and the rest goes on. */
final class Documents {
  private final Pullquote pullquote;
  private final CheckOptions options;
  private final Consumer<String> onFailure;
  private final Set<Path> seen = new HashSet<>();
  private final List<TextLink> links = new ArrayList<>();

  Documents(Pullquote pullquote, CheckOptions options, Consumer<String> onFailure) {
    this.pullquote = pullquote;
    this.options = options;
    this.onFailure = onFailure;
  }

  List<TextLink> linksIn(List<Path> paths) {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new BadInputException(path + ": no such file; check the path");
      } else if (!Files.isDirectory(path) && typeOf(path).isEmpty()) {
        throw new BadInputException(
            path + " is neither Markdown nor HTML; give such files, or folders");
      }
    }
    for (Path path : paths) {
      add(
          path,
          Objects.requireNonNullElse(options.root, Files.isDirectory(path) ? path : Path.of("")));
    }
    return links;
  }

  /** Hidden folders, {@code node_modules} and the built site are passed over. */
  private void add(Path path, Path root) {
    try {
      if (options.excludes(path) || !seen.add(path.toRealPath())) {
        return;
      } else if (!Files.isDirectory(path)) {
        links.addAll(
            new LinkFile(path, root, typeOf(path).orElseThrow(), pullquote.limits()).links());
        return;
      }
      try (Stream<Path> entries = Files.list(path)) {
        for (Path entry : entries.sorted().toList()) {
          String name = String.valueOf(entry.getFileName());
          boolean isFolder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
          boolean isWanted;
          if (isFolder) {
            boolean isBuiltSite = options.site != null && Files.isSameFile(entry, options.site);
            isWanted = !name.equals("node_modules") && !isBuiltSite;
          } else {
            boolean isFileOrBrokenLink = Files.isRegularFile(entry) || !Files.exists(entry);
            isWanted = isFileOrBrokenLink && typeOf(entry).isPresent();
          }
          if (isWanted && !name.startsWith(".")) {
            add(entry, root);
          }
        }
      }
    } catch (IOException | UncheckedIOException | BadInputException e) {
      String cause =
          e instanceof AccessDeniedException ? "permission denied" : Failures.describe(e);
      onFailure.accept(
          "cannot read " + path + ": " + (cause.equals(path.toString()) ? "no such file" : cause));
    }
  }

  /** Of a file that can hold links. */
  private Optional<String> typeOf(Path file) {
    String name = file.toString();
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return pullquote.plugins(Chunker.class).stream()
        .filter(chunker -> chunker.extensions().contains(extension))
        .map(chunker -> chunker.mediaTypeOf(extension))
        .filter(type -> type.matches(".*(?:html|markdown|mdx).*"))
        .findFirst();
  }
}
