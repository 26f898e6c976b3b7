package dev.pullquote.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlsTest {
  @ParameterizedTest
  @CsvSource({
    "https://Straße.de/ß,https://xn--strae-oqa.de/%C3%9F",
    "https://faß.bücher.example:8443,https://xn--fa-hia.xn--bcher-kva.example:8443/",
    "http://βόλος.com/a,http://xn--nxasmm1c.com/a"
  })
  void aHostIsSpelledInAsciiAsBrowsersSpellIt(String given, String expected) {
    assertThat(Urls.require(given)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"a#id:~:text=x,a#id", "a:~:b#id,a:~:b#id", "a,a"})
  void directivesStartOnlyInAFragmentIfThereIsOne(String link, String expected) {
    assertThat(Urls.withoutDirectives(link)).isEqualTo(expected);
  }
}
