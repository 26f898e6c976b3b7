package dev.pullquote.core.internal.reading;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the encoding of an undeclared page, with Mozilla's detector. */
final class LegacyEncodings {
  private static final int SAMPLE = 1 << 20;

  private LegacyEncodings() {}

  static Optional<String> detect(ByteBuffer buffer) {
    byte[] bytes = new byte[Math.min(SAMPLE, buffer.remaining())];
    buffer.get(bytes);
    int high = 0;
    int inRuns = 0;
    for (int i = 1; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        high++;
      }
      if (bytes[i] < 0 && bytes[i - 1] < 0) {
        inRuns++;
      }
    }
    // Latin letters with accents stand alone, and the detector takes a few of them for any script.
    if (inRuns * 4 < high) {
      return LatinAlphabets.centralEuropeanEncoding(bytes);
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    // Lower-case Cyrillic is nearly the same on the Mac, whose encoding pages hardly ever have.
    return LatinAlphabets.centralEuropeanEncoding(bytes)
        .or(() -> Optional.ofNullable(detector.getDetectedCharset()))
        .map(name -> name.equals("MACCYRILLIC") ? "windows-1251" : name);
  }
}
