package dev.pullquote.cli.internal.output;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** What a user writes for a document. */
public final class Names {
  private Names() {}

  /** Refuses to write over an input, which is a file, a URL or a hyphen for standard input. */
  public static void requireApart(Path output, String input) {
    if (!isUrl(input) && isSameFile(output, Path.of(input.equals("-") ? "/dev/stdin" : input))) {
      throw new BadInputException(output + " is the input; give another file to write to");
    }
  }

  /** Also through links, and if neither is there yet. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      if (Files.exists(one) && Files.exists(other)) {
        return Files.isSameFile(one, other);
      }
      Path folder = requireNonNull(one.toAbsolutePath().getParent());
      return Objects.equals(one.getFileName(), other.getFileName())
          && Files.isSameFile(folder, requireNonNull(other.toAbsolutePath().getParent()));
    } catch (IOException noSuchFolder) {
      return false;
    }
  }

  /** A drive's letter is no scheme. */
  public static boolean isUrl(String name) {
    int colon = name.indexOf("://");
    return colon > 1 && name.substring(0, colon).chars().allMatch(Character::isLetter);
  }
}
