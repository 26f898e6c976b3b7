package dev.pullquote.cli.internal.output;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Those that {@code --header} gives, each as a name, a colon and a value. */
  public static Map<String, String> headersIn(List<String> given) {
    Map<String, String> all = new LinkedHashMap<>();
    for (String header : given) {
      String[] parts = header.split("[:=]", 2);
      if (parts.length < 2) {
        throw new BadInputException("--header needs a name, a colon and a value");
      }
      all.put(parts[0].strip(), parts[1].strip());
    }
    return all;
  }
}
