package dev.pullquote.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Span;
import dev.pullquote.api.Transformer;
import org.junit.jupiter.api.Test;

class FoldingTest {
  @Test
  void aRangeOfFoldedTextLeadsBackToTheOriginal() {
    String text = "Die  STRAẞE\n\u00a0zum Cafe\u0301 😀.";
    MappedText folded = Folding.foldMapped(text);
    assertThat(folded.text()).isEqualTo("die strasse zum cafe 😀.");
    Span span = folded.toSource(4, 20);
    assertThat(text.substring(span.start(), span.end())).isEqualTo("STRAẞE\n\u00a0zum Cafe\u0301");
  }

  @Test
  void whiteSpaceIsWhatTheApiTidies() {
    for (int c = 0; c <= 0xffff; c++) {
      String text = (char) c + "a" + (char) c + " b";
      assertThat(Spaces.collapse(text)).isEqualTo(Transformer.tidy().transform(text));
    }
  }
}
