package dev.pullquote.core.internal.reading;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells Central European text from Western, which Mozilla's detector cannot: read rightly, the
 * accented letters of a text all belong to one language.
 */
final class LatinAlphabets {
  private static final List<String> WESTERN =
      List.of(
          "àâæçèéêëîïôùûüœ",
          "äöüß",
          "áéíñóúü",
          "àáâãçéêíóôõú",
          "àèéìíòóùú",
          "àçèéíïòóúü",
          "åäæéöø",
          "áæðéíóöúýþø",
          "äõöüšž",
          "èéëïöü");
  private static final List<String> CENTRAL =
      List.of("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ");

  /** Fewer letters than this may be a foreign name or two. */
  private static final int MIN_LEAD = 3;

  private LatinAlphabets() {}

  static Optional<String> centralEuropeanEncoding(byte[] bytes) {
    int[] counts = new int[256];
    int total = 0;
    int inWords = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        total++;
      }
      if (bytes[i] < 0 && (isAsciiLetter(bytes, i - 1) || isAsciiLetter(bytes, i + 1))) {
        counts[bytes[i] & 0xff]++;
        inWords++;
      }
    }
    int windows = explained(counts, "windows-1250", CENTRAL);
    int iso = explained(counts, "ISO-8859-2", CENTRAL);
    int best = Math.max(windows, iso);
    int lead = best - explained(counts, "windows-1252", WESTERN);
    boolean isClear =
        lead >= Math.max(MIN_LEAD, inWords / 50) && best >= inWords * 0.8 && inWords * 2 > total;
    String likelier = iso > windows ? "ISO-8859-2" : "windows-1250";
    return isClear ? Optional.of(likelier) : Optional.empty();
  }

  /** The most of the counted bytes that are letters of one of the alphabets. */
  private static int explained(int[] counts, String encoding, List<String> alphabets) {
    Charset charset = Charset.forName(encoding);
    return alphabets.stream()
        .mapToInt(
            alphabet ->
                IntStream.range(128, 256)
                    .filter(
                        b ->
                            alphabet.contains(
                                new String(new byte[] {(byte) b}, charset)
                                    .toLowerCase(Locale.ROOT)))
                    .map(b -> counts[b])
                    .sum())
        .max()
        .orElseThrow();
  }

  private static boolean isAsciiLetter(byte[] bytes, int index) {
    return index >= 0
        && index < bytes.length
        && bytes[index] > 0
        && Character.isLetter(bytes[index]);
  }
}
