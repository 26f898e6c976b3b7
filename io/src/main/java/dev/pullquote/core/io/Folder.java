package dev.pullquote.core.io;

import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** A folder that untrusted paths are looked up in, and that they cannot leave. */
public final class Folder {
  private final Path root;
  private final Limits limits;

  /** The folder is looked at only when a path is asked for. */
  public Folder(Path root, Limits limits) {
    this.root = root;
    this.limits = limits;
  }

  /** The regular file at a decoded URL path, as {@link #entry} finds it. */
  public Optional<Path> file(String path) {
    return entry(path).filter(Files::isRegularFile);
  }

  /**
   * What is at a decoded URL path, unless it is hidden or links out of the folder or to what is
   * hidden.
   */
  public Optional<Path> entry(String path) {
    if (!isPlain(path)) {
      return Optional.empty();
    }
    try {
      // Pages often name what is not there, and resolving links is the slow way to learn that.
      if (!Files.exists(root.resolve(path.substring(1)))) {
        return Optional.empty();
      }
      Path real = root.toRealPath();
      Path file = real.resolve(path.substring(1)).toRealPath();
      // A link may lead to what its own name does not show to be hidden.
      if (file.startsWith(real)
          && isPlain(
              "/"
                  + real.relativize(file)
                      .toString()
                      .replace(real.getFileSystem().getSeparator(), "/"))) {
        return Optional.of(file);
      }
      return Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Loads the stylesheets in this folder for the page at a decoded URL path. */
  public Source.Stylesheets stylesheetsFor(String pagePath) {
    return reference -> sibling(pagePath, reference).flatMap(this::file).flatMap(this::stylesheet);
  }

  /** The decoded path of a reference from a page, unless it names a scheme or a host. */
  public static Optional<String> sibling(String pagePath, URI reference) {
    if (reference.isAbsolute() || reference.getRawAuthority() != null) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        URI.create(Urls.escape(pagePath, "/-._~")).resolve(reference).getPath());
  }

  /** Whether a decoded path starts at the root and has no empty, hidden or climbing segment. */
  public static boolean isPlain(String path) {
    return path.startsWith("/")
        && !path.contains("//")
        && !path.contains("/.")
        && path.chars().noneMatch(c -> c == '\\' || Character.isISOControl(c));
  }

  private Optional<String> stylesheet(Path file) {
    try {
      return Optional.of(Texts.decode(Inputs.read(file, limits, Limit.PAGE_BYTES), ""));
    } catch (IOException | LimitException unseen) {
      return Optional.empty();
    }
  }
}
