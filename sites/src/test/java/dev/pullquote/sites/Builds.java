package dev.pullquote.sites;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small sites for tests. */
final class Builds {
  static final Pullquote PULLQUOTE = Pullquote.create();
  static final String TAG =
      "<script type=\"module\" src=\"/pullquote/pullquote.js\" data-heal data-site></script>";

  static final String BOATS =
      "New members may borrow a canoe on Monday evenings, provided that they sign the logbook.";
  static final String FEES =
      "The yearly fee is due in March, and covers insurance on all inland waters.";
  static final String CARS =
      "Cars can be left in the meadow behind the bakery while the ground is dry.";

  private Builds() {}

  /** Takes each file's path and then its content. */
  static Path of(Path parent, String... files) throws IOException {
    Path folder = Files.createTempDirectory(parent, "site");
    for (int i = 0; i < files.length; i += 2) {
      Path file = folder.resolve(files[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, files[i + 1]);
    }
    return folder;
  }

  static String section(String id, String words) {
    return "<h2 id=" + id + ">" + id + "</h2><p>" + words + "</p>";
  }

  static Preparation preparing(Path folder) {
    return Site.in(PULLQUOTE, folder).preparation();
  }

  static Site.Report run(Preparation preparation) throws IOException {
    return preparation.run(Map.of("pullquote.js", "globalThis.PULLQUOTE_NOT_FOUND"));
  }

  /** Each file's bytes as characters, by its path. */
  static Map<String, String> contentOf(Path folder) throws IOException {
    Map<String, String> content = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        content.put(folder.relativize(file).toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return content;
  }

  /** Where an address leads in a prepared site, or "gone". */
  static String lead(Path site, String address) {
    try {
      Site.Lead lead = Site.in(PULLQUOTE, site).lead(address);
      return lead.status() == Resolution.Status.GONE ? "gone" : lead.address().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String words(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Integer.toString(random.nextInt(1 << 24), 36))
        .collect(Collectors.joining(" "));
  }
}
