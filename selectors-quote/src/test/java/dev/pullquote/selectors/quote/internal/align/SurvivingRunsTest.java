package dev.pullquote.selectors.quote.internal.align;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.selectors.quote.internal.index.FoldedText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurvivingRunsTest {
  private static final Anchor ANCHOR =
      new Anchor(
              "By the north gate. ",
              "Lockers are rented for thirty days, payable in advance.",
              " Keys cost two crowns.")
          .folded();

  private static SurvivingRuns.Reading in(String folded) {
    return new SurvivingRuns(ANCHOR, 5).in(folded, 0, folded.length());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      an insertion ¦ By the north gate. [Lockers are rented, to members who have shown their cards, for thirty days, payable in advance.] Keys cost two crowns.
      a deletion ¦ By the north gate. [Lockers are payable in advance.] Keys cost two crowns.
      a lost end ¦ By the north gate. [Lockers are rented for thirty days] Keys cost two crowns.
      a new first word ¦ By the north gate. [Cabins are rented for thirty days, payable in advance.] Keys cost two crowns.
      no context ¦ Welcome! [Lockers are rented for ninety days, payable in advance.] Goodbye.
      """)
  void followsTheQuoteThrough(String edit, String marked) {
    String text = FoldedText.fold(marked);
    SurvivingRuns.Reading reading = in(text.replaceAll("[\\[\\]]", ""));

    assertThat(List.of(reading.start(), reading.end()))
        .as(edit)
        .containsExactly(text.indexOf('['), text.indexOf(']') - 1);
    assertThat(reading.score()).isLessThan(SurvivingRuns.bestScore(ANCHOR));
  }

  @Test
  void anUnchangedAnchorHasTheBestScore() {
    assertThat(in(ANCHOR.whole()).score()).isEqualTo(SurvivingRuns.bestScore(ANCHOR));
  }

  @Test
  void contextAloneIsNoReading() {
    assertThat(in(ANCHOR.prefix() + ANCHOR.suffix())).isNull();
  }
}
