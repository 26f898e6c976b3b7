package dev.pullquote.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.internal.WebUrls;
import java.lang.invoke.VarHandle;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a document and what is known about them. Immutable.
 *
 * <pre>{@code
 * Source.html("<p>Hello</p>").withUrl("https://example.org/hello")
 * }</pre>
 */
public final class Source {
  /** Supplies the stylesheets that a page links to. */
  @FunctionalInterface
  public interface Stylesheets {
    /**
     * Returns a stylesheet, or empty if it is missing or may not be read.
     *
     * @param reference as the page gives it, so absolute or relative to the page, and untrusted
     */
    Optional<String> load(URI reference);
  }

  /** What the facade does for a chunker. */
  public interface Reader {
    /** The limits that a chunker must keep. */
    Limits limits();

    /** The text of a source in any encoding. */
    String decode(Source source);

    /** Reads a source with the chunker for its type. */
    Page read(Source part);
  }

  private final byte[] bytes;
  private String contentType;
  private boolean isTypeStated;
  private String name = "";
  private @Nullable String url;
  private Stylesheets stylesheets = reference -> Optional.empty();
  private @Nullable Reader reader;

  private Source(byte[] bytes, String contentType) {
    this.bytes = bytes;
    this.contentType = contentType;
  }

  /** The fields are set only here, on a copy that nobody else has yet. */
  private Source copy(Consumer<Source> change) {
    Source copy = new Source(bytes, contentType);
    copy.isTypeStated = isTypeStated;
    copy.name = name;
    copy.url = url;
    copy.stylesheets = stylesheets;

    copy.reader = reader;
    change.accept(copy);
    VarHandle.releaseFence();
    return copy;
  }

  /**
   * A copy of the bytes.
   *
   * @param contentType an HTTP {@code Content-Type}, perhaps with a charset; or empty to detect it
   */
  public static Source of(byte[] bytes, String contentType) {
    return new Source(bytes.clone(), contentType);
  }

  /** An HTML document or fragment. */
  public static Source html(String html) {
    return of(html.getBytes(UTF_8), "text/html; charset=utf-8");
  }

  /** Plain text. */
  public static Source plainText(String text) {
    return of(text.getBytes(UTF_8), "text/plain; charset=utf-8");
  }

  /**
   * A copy with the document's own address.
   *
   * @throws BadInputException unless it is an http or https URL
   */
  public Source withUrl(String url) {
    return copy(copy -> copy.url = WebUrls.require(url));
  }

  /** A copy whose linked stylesheets are loaded. By default none is. */
  public Source withStylesheets(Stylesheets stylesheets) {
    return copy(copy -> copy.stylesheets = stylesheets);
  }

  /** A copy with the name of its file, whose extension may tell its format. */
  public Source withName(String name) {
    return copy(copy -> copy.name = name);
  }

  /**
   * A copy of this media type, whatever its label, name and content say. A known charset is kept.
   */
  public Source withMediaType(String mediaType) {
    int parameters = mediaType.contains(";") ? -1 : contentType.indexOf(';');
    return copy(
        copy -> {
          copy.contentType = mediaType + (parameters < 0 ? "" : contentType.substring(parameters));
          copy.isTypeStated = true;
        });
  }

  /** A copy that is read within a facade, which sets this before it calls a chunker. */
  public Source withReader(Reader reader) {
    return copy(copy -> copy.reader = reader);
  }

  /**
   * Has a part of this document, such as a book's chapter, read by whichever chunker takes its
   * type.
   *
   * @throws BadInputException if none does, or if this source did not come through the facade
   */
  public Page readPart(Source part) {
    if (reader == null) {
      throw new BadInputException(
          "the document has parts in other formats; read it with Pullquote.read");
    }
    return reader.read(part);
  }

  /** The name of its file, or the empty string. */
  public String name() {
    return name;
  }

  /** As it was given, with any charset; or the empty string. */
  public String contentType() {
    return contentType;
  }

  /**
   * In lower case and without parameters. A chunker is given a source of the type that it reads.
   */
  public String mediaType() {
    return contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  /** Whether its type was stated by {@link #withMediaType}. */
  public boolean isTypeStated() {
    return isTypeStated;
  }

  /** The bytes, read-only. */
  public ByteBuffer bytes() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** The text, in whichever encoding it is. Outside a facade, that is taken to be UTF-8. */
  public String decode() {
    return reader == null ? new String(bytes, UTF_8) : reader.decode(this);
  }

  /** The document's own address. */
  public Optional<String> url() {
    return Optional.ofNullable(url);
  }

  /** Where linked stylesheets come from. */
  public Stylesheets stylesheets() {
    return stylesheets;
  }

  /** The limits that a chunker must keep. */
  public Limits limits() {
    return reader == null ? Limits.defaults() : reader.limits();
  }
}
