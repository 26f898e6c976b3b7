package dev.pullquote.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.internal.Encodings;
import dev.pullquote.api.internal.WebUrls;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.Optional;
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
  private final String contentType;
  private final @Nullable String url;
  private final Stylesheets stylesheets;
  private final Limits limits;
  private final Detector detector;

  private Source(
      byte[] bytes,
      String contentType,
      @Nullable String url,
      Stylesheets stylesheets,
      Limits limits,
      Detector detector) {
    this.detector = detector;
    this.bytes = bytes;
    this.contentType = contentType;
    this.url = url;
    this.stylesheets = stylesheets;
    this.limits = limits;
  }

  /**
   * A copy of the bytes.
   *
   * @param contentType an HTTP {@code Content-Type}, perhaps with a charset; or empty to detect it
   */
  public static Source of(byte[] bytes, String contentType) {
    return new Source(
        bytes.clone(),
        contentType,
        null,
        reference -> Optional.empty(),
        Limits.defaults(),
        unknown -> Optional.empty());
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
    return new Source(bytes, contentType, WebUrls.require(url), stylesheets, limits, detector);
  }

  /** A copy whose linked stylesheets are loaded. By default none is. */
  public Source withStylesheets(Stylesheets stylesheets) {
    return new Source(bytes, contentType, url, stylesheets, limits, detector);
  }

  /** A copy with other limits. The facade sets its own before it calls a chunker. */
  public Source withLimits(Limits limits) {
    return new Source(bytes, contentType, url, stylesheets, limits, detector);
  }

  /** A copy with a detector. The facade sets its own before it calls a chunker. */
  public Source withDetector(Detector detector) {
    return new Source(bytes, contentType, url, stylesheets, limits, detector);
  }

  /** The bytes, read-only. */
  public ByteBuffer bytes() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** The media type in lower case without parameters: as given, else as the content suggests. */
  public String mediaType() {
    return MediaTypes.of(bytes, contentType);
  }

  /**
   * Decodes the bytes by their byte-order mark, else the content type's charset, else as UTF-8 if
   * they are that, else by a declaration in the markup, else by what they look like.
   */
  public String decode() {
    return Encodings.decode(bytes, contentType, detector);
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
}
