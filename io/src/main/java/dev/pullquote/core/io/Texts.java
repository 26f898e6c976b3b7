package dev.pullquote.core.io;

import dev.pullquote.api.Source;
import dev.pullquote.text.Decoding;

/** The one place where a document's bytes become text. */
public final class Texts {
  private Texts() {}

  /**
   * Text that is valid Unicode is read as that, whatever a stale label says.
   *
   * @param contentType an HTTP {@code Content-Type}, or the empty string
   */
  public static String decode(byte[] bytes, String contentType) {
    return Decoding.unicode(bytes).orElseGet(() -> LegacyEncodings.decode(bytes, contentType));
  }

  /** By the source's own content type. */
  public static String decode(Source source) {
    return decode(bytesOf(source), source.contentType());
  }

  /** A copy of a source's bytes. */
  public static byte[] bytesOf(Source source) {
    byte[] bytes = new byte[source.bytes().remaining()];
    source.bytes().get(bytes);
    return bytes;
  }
}
