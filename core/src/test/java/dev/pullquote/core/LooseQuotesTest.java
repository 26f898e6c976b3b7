package dev.pullquote.core;

import static dev.pullquote.fixtures.Marked.PULLQUOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.core.Resolution.Status;
import dev.pullquote.fixtures.Marked;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LooseQuotesTest {
  private static final Page PAGE =
      Marked.read(
          """
      <p>The “quick” brown fox—a well-known beast[12] of the field<sup>3</sup> and wood—jumps over the lazy dog.</p>
      <p>Bob paid 12 euros for the café’s vacation guide.<span hidden>Secret words here.</span></p><p>Fin. fin.""");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "jumps  over the lazy dog|EXACT|jumps over the lazy dog",
        "lazy dog. Bob paid|EXACT|lazy dog. Bob paid",
        "azy do|GONE|",
        "cafe\u0301’s|EXACT|café’s",
        "JUMPS over|CHANGED|jumps over",
        "the \"quick\" brown fox - a well-known|CHANGED|The “quick” brown fox—a well-known",
        "over the **lazy** _dog_.|CHANGED|over the lazy dog.",
        "over the [lazy dog](https://e.org/x)|CHANGED|over the lazy dog",
        "“jumps over the lazy dog”|CHANGED|jumps over the lazy dog",
        "jumsp over the lasy dog|CHANGED|jumps over the lazy dog",
        "beast of the field and wood|CHANGED|beast[12] of the field³ and wood",
        "Bob paid ... vacation guide.|CHANGED|Bob paid 12 euros for the café’s vacation guide.",
        "Bob paid […] the cafe's|CHANGED|Bob paid 12 euros for the café’s",
        "…over the lazy…|CHANGED|over the lazy",
        "Bob paid 10 euros|GONE|",
        "Ann paid 12 euros|GONE|",
        "a cat|GONE|",
        "Secret words here|GONE|",
        "vacation guide ... Bob paid|GONE|",
        "The slow green turtle walks under the busy cat|GONE|",
        "fin|AMBIGUOUS|"
      })
  void findsWhatWasMeantAndSaysWhetherItIsVerbatim(String quote, Status status, String text) {
    Resolution found = PULLQUOTE.find(PAGE, quote);
    assertThat(found.text()).isEqualTo(Optional.ofNullable(text));
    assertThat(found.status()).isEqualTo(status);
  }

  @Test
  void anEmptyQuoteIsBadInput() {
    assertThatThrownBy(() -> PULLQUOTE.find(PAGE, " "))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("empty");
  }
}
