package dev.pullquote.systemtests;

import dev.pullquote.api.Percent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row of {@code links.txt}, the table that holds the Java generator and the script's to each
 * other.
 */
record LinkCase(String html, String terms, String engines) {
  static Stream<LinkCase> all() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/links.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("¦", -1))
        .map(row -> new LinkCase(row[0], row[1], row[2]));
  }

  /** This case with what a generator made for it. */
  LinkCase with(String link, List<?> safeIn) {
    String[] parts = link.split(":~:text=", -1);
    return new LinkCase(
        html,
        parts.length == 1 ? "" : Percent.decode(parts[1].replace("%2C", "‚")),
        safeIn.size() == 3
            ? ""
            : safeIn.stream().map(String::valueOf).collect(Collectors.joining(" ")));
  }
}
