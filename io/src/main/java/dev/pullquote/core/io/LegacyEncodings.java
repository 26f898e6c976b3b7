package dev.pullquote.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.tika.detect.EncodingDetector;
import org.apache.tika.detect.EncodingResult;
import org.apache.tika.detect.MetadataCharsetDetector;
import org.apache.tika.detect.html.HtmlEncodingDetector;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.ml.chardetect.MojibusterEncodingDetector;
import org.apache.tika.parser.ParseContext;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Text that is not Unicode. It takes two libraries: Tika's guess is wrong for a third of English
 * texts in windows-1252, and juniversalchardet knows no Latin encoding but that one.
 */
final class LegacyEncodings {
  /** Central European, Turkish and Baltic. */
  private static final Set<String> OTHER_LATIN =
      Set.of("ISO-8859-2", "windows-1250", "windows-1254", "windows-1257");

  /** Fewer accented letters than this do not tell one Latin encoding from another. */
  private static final int FEWEST_ACCENTS = 5;

  private LegacyEncodings() {}

  static String decode(byte[] bytes, String contentType) {
    String asUtf8 = new String(bytes, UTF_8);
    long broken = asUtf8.chars().filter(c -> c == 0xfffd).count();
    // One stray byte does not undo UTF-8, and a label that says so does not make it.
    if (broken > 0 && asUtf8.chars().filter(c -> c > 0x7f).count() >= 2 * broken) {
      return asUtf8;
    }
    Metadata header = new Metadata();
    header.set("Content-Type", contentType);
    try {
      Optional<Charset> charset = ask(new MetadataCharsetDetector(), bytes, header);
      if (charset.isEmpty()) {
        charset = ask(new HtmlEncodingDetector(), bytes, header);
      }
      return new String(bytes, charset.isPresent() ? charset.get() : guess(bytes));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("the text's encoding is not known; save it as UTF-8", e);
    }
  }

  private static Charset guess(byte[] bytes) throws IOException {
    Optional<Charset> latin = ask(new MojibusterEncodingDetector(), bytes, new Metadata());
    long accents = IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
    if (accents >= FEWEST_ACCENTS
        && latin.isPresent()
        && OTHER_LATIN.contains(latin.get().name())) {
      return latin.get();
    }
    String name = UniversalDetector.detectCharset(new ByteArrayInputStream(bytes));
    // Western text that is thick with accents is taken for the old Mac's Cyrillic.
    return Charset.forName(name == null || name.equals("MACCYRILLIC") ? "windows-1252" : name);
  }

  private static Optional<Charset> ask(EncodingDetector detector, byte[] bytes, Metadata header)
      throws IOException {
    try (TikaInputStream in = TikaInputStream.get(bytes)) {
      List<EncodingResult> results = detector.detect(in, header, new ParseContext());
      return results.stream()
          .findFirst()
          .map(EncodingResult::getDecodeAs)
          .filter(charset -> !charset.equals(UTF_8));
    }
  }
}
