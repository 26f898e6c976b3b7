package dev.pullquote.core;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Gets a document's bytes and hands them to the chunker for their media type. */
final class PageReader {
  private final List<Chunker> chunkers;
  private final Limits limits;
  private final boolean linkedStylesheets;
  private final Fetcher fetcher;
  private final TrackingParameters tracking;

  PageReader(List<Chunker> chunkers, Options options) {
    this.chunkers = chunkers;
    limits = options.limits();
    linkedStylesheets = options.linkedStylesheets();
    fetcher = new Fetcher(limits);
    tracking = options.tracking();
  }

  Page read(Path file) throws IOException {
    Source source =
        Source.of(Inputs.read(file, limits, Limit.PAGE_BYTES), Inputs.mediaTypeOf(file.toString()));
    if (linkedStylesheets) {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      source = source.withStylesheets(new Folder(folder, limits).stylesheetsFor("/"));
    }
    return read(source, file.toString());
  }

  Page read(URI url) throws IOException {
    String address = Urls.require(url.toString());
    Fetcher.Response response = fetcher.get(URI.create(Urls.withoutFragment(address)), any -> true);
    // A browser carries the fragment over redirects.
    String fragment = address.substring(Urls.withoutFragment(address).length());
    Source source = response.source().withUrl(tracking.removeFrom(response.url() + fragment));
    return read(
        linkedStylesheets ? source.withStylesheets(fetcher.stylesheetsFor(response.url())) : source,
        address);
  }

  Page read(Source source) {
    return read(source, "the page");
  }

  private Page read(Source source, String name) {
    int size = source.bytes().remaining();
    limits.check(Limit.PAGE_BYTES, size, name);
    if (size == 0) {
      throw new BadInputException(name + " is empty; give a page with some text");
    }
    String type = source.mediaType();
    for (Chunker chunker : chunkers) {
      if (chunker.mediaTypes().contains(type)) {
        return chunker.read(source.withLimits(limits).withDetector(LegacyEncodings::detect));
      }
    }
    String known =
        chunkers.stream()
            .flatMap(chunker -> chunker.mediaTypes().stream())
            .sorted()
            .collect(Collectors.joining(", "));
    throw new BadInputException(
        name
            + " is "
            + described(type)
            + ", which no chunker reads; add one"
            + (known.isEmpty() ? "" : ", or give " + known));
  }

  private static String described(String type) {
    if (type.startsWith("image/")) {
      return "an image (" + type + ")";
    }
    return switch (type) {
      case "application/pdf" -> "a PDF (" + type + ")";
      case "application/octet-stream" -> "binary data";
      default -> type;
    };
  }
}
