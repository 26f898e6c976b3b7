package dev.pullquote.chunkers.html.internal.dom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplicedReaderTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 100})
  void piecesGoInAtTheEdgesAndSideBySide(int size) {
    SplicedReader reader =
        new SplicedReader(
            "abcd",
            List.of(
                new SplicedReader.Insertion(0, "<1>"),
                new SplicedReader.Insertion(2, "<2>"),
                new SplicedReader.Insertion(2, "<3>"),
                new SplicedReader.Insertion(4, "<4>")));
    StringBuilder read = new StringBuilder();
    char[] buffer = new char[size + 1];
    for (int count = 0; count >= 0; count = reader.read(buffer, 1, size)) {
      read.append(buffer, 1, count);
    }
    assertThat(read).hasToString("<1>ab<2><3>cd<4>");
  }
}
