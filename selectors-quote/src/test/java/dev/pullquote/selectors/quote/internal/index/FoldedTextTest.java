package dev.pullquote.selectors.quote.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldedTextTest {
  private final Page page =
      Page.builder()
          .text("Die  Straße ", Chunk.Kind.TEXT, null)
          .text("unseen", Chunk.Kind.HIDDEN, null)
          .text(" „endet“ – 東京", Chunk.Kind.TEXT, null)
          .build();
  private final FoldedText shown = page.view(FoldedText.SHOWN);

  @Test
  void spacesCaseAndTypographyGo() {
    assertThat(shown.text()).isEqualTo("diestrasse\"endet\"-東京");
    assertThat(page.view(FoldedText.ALL).text()).contains("strasseunseen");
  }

  @Test
  void aRangeLeadsBackToThePagesOwnCharacters() {
    assertThat(shown.rangeOf(new Span(5, 11))).isEqualTo(new FoldedRange(3, 10));
    assertThat(page.text(shown.toSource(3, 10))).isEqualTo("Straße");
  }

  @Test
  void wordsEndWhereThePageHadASpaceAndBetweenIdeographs() {
    assertThat(IntStream.rangeClosed(0, shown.text().length()).filter(shown::isWordEdge))
        .containsExactly(0, 3, 10, 11, 16, 17, 18, 19, 20);
  }
}
