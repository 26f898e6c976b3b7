package dev.pullquote.selectors.quote.internal.align;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextAgreementTest {
  @ParameterizedTest
  @CsvSource({
    "thenorthgate,12",
    "thenorthgateisshut,12",
    "thenorxhgate,10",
    "thenorthxgate,10",
    "thenor,6",
    "zzzzzzzzzzzz,0"
  })
  void eachEditCostsTwoAndBothDirectionsAgree(String text, int score) {
    assertThat(ContextAgreement.after("thenorthgate", text, 0)).isEqualTo(score);
    assertThat(
            ContextAgreement.before(
                "etaghtroneht", new StringBuilder(text).reverse().toString(), text.length()))
        .isEqualTo(score);
  }
}
