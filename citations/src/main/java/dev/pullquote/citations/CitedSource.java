package dev.pullquote.citations;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an answer may quote: a whole page, or an excerpt as a retriever holds it. Immutable. */
public final class CitedSource {
  final String id;
  final @Nullable Page page;
  final String text;
  final @Nullable String url;
  final @Nullable Integer pageNumber;
  final @Nullable Long start;
  final @Nullable String mediaType;

  private CitedSource(
      String id,
      @Nullable Page page,
      String text,
      @Nullable String url,
      @Nullable Integer pageNumber,
      @Nullable Long start,
      @Nullable String mediaType) {
    this.mediaType = mediaType;
    this.id = requireNonNull(id);
    this.page = page;
    this.text = requireNonNull(text);
    this.url = url;
    this.pageNumber = pageNumber;
    this.start = start;
  }

  /**
   * A whole page, whose links are as precise as {@link dev.pullquote.core.Pullquote#link} makes
   * them.
   */
  public static CitedSource of(String id, Page page) {
    return new CitedSource(id, requireNonNull(page), "", null, null, null, null);
  }

  /** A piece of some document's text. */
  public static CitedSource excerpt(String id, String text) {
    return new CitedSource(id, null, text, null, null, null, null);
  }

  /**
   * A copy of an excerpt with its document's address, or with none. Excerpts with one address are
   * of one document. Only an http or https address gets links.
   */
  public CitedSource withUrl(@Nullable String url) {
    return new CitedSource(id, page, text, url, pageNumber, start, mediaType);
  }

  /** A copy of an excerpt with the page of a PDF that it is on, from 1; or with none. */
  public CitedSource withPageNumber(@Nullable Integer pageNumber) {
    if (pageNumber != null && pageNumber < 1) {
      throw new BadInputException("the page number of " + id + " must be 1 or more");
    }
    return new CitedSource(id, page, text, url, pageNumber, start, mediaType);
  }

  /**
   * A copy of an excerpt with its offset in its document, in code points or {@code char}s, by which
   * neighbours are joined.
   */
  public CitedSource withStart(long start) {
    return new CitedSource(id, page, text, url, pageNumber, start, mediaType);
  }

  /**
   * A copy of an excerpt that is read in a format, such as {@code text/markdown}, so that its link
   * is made of the rendered words. It is then not joined with others. With null it is plain text.
   */
  public CitedSource withMediaType(@Nullable String mediaType) {
    return new CitedSource(id, page, text, url, pageNumber, start, mediaType);
  }

  /**
   * What it was given as. A marker such as {@code [2]} names it by this, or else by its place from
   * 1.
   */
  public String id() {
    return id;
  }

  /** Its address, of any scheme. */
  public Optional<String> url() {
    return page != null ? page.url() : Optional.ofNullable(url);
  }
}
