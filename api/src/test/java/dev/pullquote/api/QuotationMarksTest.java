package dev.pullquote.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotationMarksTest {
  @ParameterizedTest
  @CsvSource({
    "de,„a“",
    "DE-at,„a“",
    "de-CH-1996,«a»",
    "zh-Hant-TW,「a」",
    "zh-Hans,“a”",
    "den,“a”",
    "-,“a”",
    "'',“a”"
  })
  void aRegionOrScriptOutweighsItsLanguage(String language, String quoted) {
    assertThat(QuotationMarks.around("a", language)).isEqualTo(quoted);
  }
}
