package dev.pullquote.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.internal.Encodings;
import dev.pullquote.api.internal.WebUrls;
import java.lang.invoke.VarHandle;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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

  /** Guesses the encoding of text that is not UTF-8 and does not say what it is. */
  @FunctionalInterface
  public interface Detector {
    /** A label such as {@code windows-1251}, or empty if there is no telling. */
    Optional<String> detect(ByteBuffer bytes);
  }

  private final byte[] bytes;
  private String contentType;
  private boolean isTypeStated;
  private String name = "";
  private @Nullable String url;
  private Stylesheets stylesheets = reference -> Optional.empty();
  private Limits limits = Limits.defaults();
  private Detector detector = unknown -> Optional.empty();
  private @Nullable Function<Source, Page> reader;

  private Source(byte[] bytes, String contentType) {
    this.bytes = bytes;
    this.contentType = contentType;
  }

  /** The fields are set only here, on a copy that nobody else has yet. */
  private Source copy(byte[] content, Consumer<Source> change) {
    Source copy = new Source(content, contentType);
    copy.isTypeStated = isTypeStated;
    copy.name = name;
    copy.url = url;
    copy.stylesheets = stylesheets;
    copy.limits = limits;
    copy.detector = detector;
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
    return copy(bytes, copy -> copy.url = requireUrl(url));
  }

  /** A copy whose linked stylesheets are loaded. By default none is. */
  public Source withStylesheets(Stylesheets stylesheets) {
    return copy(bytes, copy -> copy.stylesheets = stylesheets);
  }

  /** A copy with other limits. The facade sets its own before it calls a chunker. */
  public Source withLimits(Limits limits) {
    return copy(bytes, copy -> copy.limits = limits);
  }

  /** A copy with a detector. The facade sets its own before it calls a chunker. */
  public Source withDetector(Detector detector) {
    return copy(bytes, copy -> copy.detector = detector);
  }

  /** A copy with the name of its file, whose extension may tell its format. */
  public Source withName(String name) {
    return copy(bytes, copy -> copy.name = name);
  }

  /**
   * A copy of this media type, whatever its label, name and content say. A known charset is kept.
   */
  public Source withMediaType(String mediaType) {
    int parameters = mediaType.contains(";") ? -1 : contentType.indexOf(';');
    return copy(
        bytes,
        copy -> {
          copy.contentType = mediaType + (parameters < 0 ? "" : contentType.substring(parameters));
          copy.isTypeStated = true;
        });
  }

  /** A copy that can have its parts read. The facade sets its own before it calls a chunker. */
  public Source withReader(Function<Source, Page> reader) {
    return copy(bytes, copy -> copy.reader = reader);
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
    return reader.apply(part);
  }

  /** The name of its file, or the empty string. */
  public String name() {
    return name;
  }

  /**
   * The media type that it came labelled with, in lower case without parameters, or the empty
   * string.
   */
  public String label() {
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

  /** The media type in lower case without parameters: as given, else as the content suggests. */
  public String mediaType() {
    return isTypeStated ? label() : MediaTypes.of(bytes, contentType, label());
  }

  /**
   * Decodes the bytes by their byte-order mark, else the content type's charset, else as UTF-8 if
   * they are that, else by a declaration in the markup, else by what they look like.
   */
  public String decode() {
    return Encodings.decode(bytes, contentType, detector::detect);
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
    return limits;
  }

  static String requireUrl(String url) {
    return WebUrls.normalize(url)
        .orElseThrow(
            () ->
                new BadInputException(
                    "\""
                        + url
                        + "\" is not an http(s) URL; give one such as https://example.org/page"));
  }
}
