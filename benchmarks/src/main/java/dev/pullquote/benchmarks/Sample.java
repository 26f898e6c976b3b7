package dev.pullquote.benchmarks;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A page, with a passage from the start of its longest visible text and two edits of that passage.
 */
record Sample(
    Source source,
    Page page,
    Span span,
    List<Locator> selectors,
    String link,
    Page edited,
    Page deleted) {
  static final String URL = "https://example.org/page";

  private static final int LENGTH = 120;

  static List<Sample> inFolder(Pullquote pullquote, String folder) throws IOException {
    List<Sample> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".html")).sorted().toList()) {
        samples.add(of(pullquote, Source.of(Files.readAllBytes(file), "text/html").withUrl(URL)));
      }
    }
    if (samples.isEmpty()) {
      throw new IOException(folder + " has no .html file");
    }
    return samples;
  }

  static Sample of(Pullquote pullquote, Source source) {
    Page page = pullquote.read(source);
    Chunk longest =
        page.chunks().stream()
            .filter(Chunk::visible)
            .max(
                Comparator.comparingInt(
                    chunk -> page.text(new Span(chunk.start(), chunk.end())).strip().length()))
            .orElseThrow();
    Span whole = pullquote.select(page, longest.start(), longest.end()).orElseThrow();
    Span span =
        pullquote
            .select(page, whole.start(), Math.min(whole.end(), whole.start() + LENGTH))
            .orElseThrow();
    String text = page.text(span);
    String reworded =
        text.substring(0, text.length() / 2)
            + " rather different "
            + text.substring(text.length() * 3 / 5);
    return new Sample(
        source,
        page,
        span,
        pullquote.describe(page, span),
        pullquote.link(page, span).url(),
        replaced(page, span, reworded),
        replaced(page, span, ""));
  }

  /** A page with the same chunks, but other text in a span. */
  static Page replaced(Page page, Span span, String text) {
    Page.Builder builder = Page.builder();
    for (Chunk chunk : page.chunks()) {
      StringBuilder content = new StringBuilder(page.text().substring(chunk.start(), chunk.end()));
      span.intersection(new Span(chunk.start(), chunk.end()))
          .ifPresent(
              part ->
                  content.replace(
                      part.start() - chunk.start(),
                      part.end() - chunk.start(),
                      part.start() == span.start() ? text : ""));
      builder.text(content.toString(), chunk.visible() ? Chunk.Kind.TEXT : Chunk.Kind.HIDDEN, null);
    }
    return builder.build();
  }
}
