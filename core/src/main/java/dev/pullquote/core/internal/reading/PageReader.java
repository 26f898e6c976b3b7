package dev.pullquote.core.internal.reading;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Configuration;
import dev.pullquote.core.TrackingParameters;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.Texts;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** Gets a document's bytes and hands them to the chunker for their media type. */
public final class PageReader {
  private final Formats formats;
  private final Limits limits;
  private final boolean linkedStylesheets;
  private final Fetcher fetcher;
  private final TrackingParameters tracking;

  public PageReader(List<Chunker> chunkers, Configuration options) {
    limits = options.limits();
    linkedStylesheets = options.linkedStylesheets();
    tracking = options.tracking();
    formats = new Formats(chunkers);
    fetcher = new Fetcher(limits);
  }

  public Source load(Path file) throws IOException {
    Source source =
        Source.of(Inputs.read(file, limits, Limit.PAGE_BYTES), "").withName(file.toString());
    if (linkedStylesheets) {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      source = source.withStylesheets(new Folder(folder, limits).stylesheetsFor("/"));
    }
    return source;
  }

  public Source load(URI url) throws IOException {
    String address = Urls.require(url.toString());
    Fetcher.Response response = fetcher.get(URI.create(Urls.withoutFragment(address)), any -> true);
    // A browser carries the fragment over redirects.
    Source source =
        response
            .source()
            .withUrl(tracking.removeFrom(response.url() + Urls.fragmentOf(address)))
            .withName(address.split("[?#]", 2)[0]);
    if (!linkedStylesheets) {
      return source;
    }
    return source.withStylesheets(fetcher.stylesheetsFor(response.url()));
  }

  public Page read(Source source) {
    return read(source, 0);
  }

  public byte[] highlight(Page page, List<Highlight> highlights) {
    return formats.chunkerFor(page.mediaType(), "the page").highlight(page, highlights);
  }

  private Page read(Source source, int depth) {
    String subject = source.name().isEmpty() ? "the page" : source.name();
    int size = source.bytes().remaining();
    limits.check(Limit.PAGE_BYTES, size, subject);
    limits.check(Limit.NESTING, depth, "the nesting of documents in documents");
    if (size == 0) {
      throw new BadInputException(subject + " is empty; give a page with some text");
    }
    String type = formats.typeOf(source, subject);
    Page page =
        formats
            .chunkerFor(type, subject)
            .read(source.withMediaType(type).withReader(new Nested(this, limits, depth + 1)));
    return page.mediaType().isEmpty() ? page.withMediaType(type) : page;
  }

  /** Serves a chunker, whose parts are so deep in other documents. */
  private record Nested(PageReader reader, Limits limits, int depth) implements Source.Reader {

    @Override
    public String decode(Source source) {
      return Texts.decode(source);
    }

    @Override
    public Page read(Source part) {
      return reader.read(part, depth);
    }
  }
}
