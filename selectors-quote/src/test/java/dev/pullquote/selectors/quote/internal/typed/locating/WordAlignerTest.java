package dev.pullquote.selectors.quote.internal.typed.locating;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.selectors.quote.internal.align.Chainer;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.TypedQuote;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordAlignerTest {
  private static final TypedQuote PAGE =
      TypedQuote.of(
          "Ferries leave at dawn. The old lighthouse keeper walks the long harbour wall twice a day, and then he sleeps.");

  /** Each step of the best chain that differs, as the quote's words and the page's. */
  private static List<String> differences(String words) {
    TypedQuote quote = TypedQuote.of(words);
    TokenRange all = new TokenRange(0, PAGE.tokens().size());
    Chainer.Run chain = new Chains(PAGE.tokens(), quote.tokens()).best(all).get(0);
    return new WordAligner(quote.tokens(), PAGE.tokens(), all)
        .along(chain).stream()
            .filter(step -> !step.same())
            .map(
                step ->
                    quote.text(step.typed().start(), step.typed().end())
                        + "/"
                        + PAGE.text(step.source().start(), step.source().end()))
            .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "the old lighthouse keeper runs the long harbour wall,runs/walks",
    "the old lighthouse keeper walks the harbour wall twice,/long",
    "the old lighthouse keeper never walks the long harbour wall,never/",
    "the old lighthouse keeper … twice a day,/walks the long harbour wall",
    "keeper walks the long harbor wall twice,harbor/harbour"
  })
  void findsTheOneStepThatDiffers(String quote, String difference) {
    assertThat(differences(quote)).containsExactly(difference);
  }

  @Test
  void aWordInPiecesIsTheSameWord() {
    assertThat(differences("the old light-house keeper walks the long harbour wall")).isEmpty();
  }

  @Test
  void wordsThatThePageLacksMakeNoChain() {
    Tokens quote = TypedQuote.of("nobody remembers books").tokens();

    assertThat(new Chains(PAGE.tokens(), quote).best(new TokenRange(0, PAGE.tokens().size())))
        .isEmpty();
  }

  @Test
  void occurrencesMayOverlapAndKeepToTheirRange() {
    assertThat(
            TypedQuote.of("la la la la di la la")
                .tokens()
                .occurrencesOf(TypedQuote.of("la la").tokens(), new TokenRange(1, 6), 9))
        .containsExactly(1, 2);
  }
}
