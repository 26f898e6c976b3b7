package dev.pullquote.chunkers.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReadingTextTest {
  @ParameterizedTest
  @CsvFileSource(
      files = "../system-tests/src/test/resources/reading.txt",
      delimiter = '¦',
      quoteCharacter = '`')
  void isWhatAPersonWouldType(String html, String read) {
    Page page = Html.read(html);
    assertThat(page.readingText(page.whole()).replace('\n', '|')).isEqualTo(read);
  }
}
