package dev.pullquote.core.io;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Source;
import dev.pullquote.text.Decoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import org.apache.tika.detect.AutoDetectReader;
import org.apache.tika.exception.TikaException;

/** The one place where a document's bytes become text. */
public final class Texts {
  private Texts() {}

  /**
   * Text that is valid Unicode is read as that, and all else by Tika. Tika samples only a file's
   * start, and so would misread long UTF-8 that begins in ASCII.
   *
   * @param contentType an HTTP {@code Content-Type}, or the empty string
   */
  public static String decode(byte[] bytes, String contentType) {
    return Decoding.unicode(bytes).orElseGet(() -> Legacy.decode(bytes, contentType));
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

  /** Apart, so that Tika is loaded only for a file that needs it. */
  private static final class Legacy {
    static String decode(byte[] bytes, String contentType) {
      var known = new org.apache.tika.metadata.Metadata();
      known.set("Content-Type", contentType);
      StringWriter text = new StringWriter();
      try (AutoDetectReader reader = new AutoDetectReader(new ByteArrayInputStream(bytes), known)) {
        reader.transferTo(text);
      } catch (IOException | TikaException e) {
        throw new BadInputException("the text's encoding is not known; save it as UTF-8", e);
      }
      return text.toString();
    }
  }
}
