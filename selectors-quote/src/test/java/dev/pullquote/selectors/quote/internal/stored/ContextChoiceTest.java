package dev.pullquote.selectors.quote.internal.stored;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextChoiceTest {
  /** The context that is chosen for the words in square brackets. */
  private static String chosen(ContextChoice choice, String marked) {
    Page page =
        Page.builder().text(marked.replaceAll("[\\[\\]]", ""), Chunk.Kind.TEXT, null).build();
    return page.text(choice.around(page, new Span(marked.indexOf('['), marked.indexOf(']') - 1)));
  }

  @ParameterizedTest
  @CsvSource({
    "one [two] three,two",
    "a red lamp shines and a green [lamp] shines,green lamp",
    "the old [lamp] is lit and the old lamp went out,lamp is"
  })
  void theMinimalIsTheWholeWordsThatTellTwinsApart(String marked, String context) {
    assertThat(chosen(ContextChoice::minimal, marked)).isEqualTo(context);
  }

  @Test
  void theAutomaticGrowsWhereThePageRepeatsItself() {
    String filler = "the same words again ".repeat(5);

    assertThat(chosen(ContextChoice::automatic, "First " + filler + "[lamp]"))
        .doesNotContain("First");
    assertThat(
            chosen(
                ContextChoice::automatic,
                "First " + filler + "[lamp] " + filler + "Second " + filler + "lamp " + filler))
        .contains("First");
  }

  @Test
  void aFixedOneCountsCodePoints() {
    assertThat(chosen(ContextChoice.fixed(2), "😀😀😀[a]b")).isEqualTo("😀😀ab");
  }
}
