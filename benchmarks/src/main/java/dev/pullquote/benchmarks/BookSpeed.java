package dev.pullquote.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;

/** Prints the time to read each EPUB, over that to unzip it and parse its chapters with jsoup. */
final class BookSpeed {
  private BookSpeed() {}

  /** Takes EPUB files. */
  public static void main(String[] args) throws IOException {
    Pullquote pullquote = Pullquote.create();
    for (String file : args) {
      byte[] bytes = Files.readAllBytes(Path.of(file));
      Turns.compare(file, () -> pullquote.read(Source.of(bytes, "")), () -> parse(bytes));
    }
  }

  private static Object parse(byte[] book) {
    List<Object> chapters = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(book))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().endsWith("html")) {
          chapters.add(Jsoup.parse(new String(zip.readAllBytes(), UTF_8)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return chapters;
  }
}
