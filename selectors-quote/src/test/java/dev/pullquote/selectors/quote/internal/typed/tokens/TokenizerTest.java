package dev.pullquote.selectors.quote.internal.typed.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
  private static List<String> keys(String text, int flag) {
    Tokens tokens = TypedQuote.of(text).withoutMarkup().tokens();
    return IntStream.range(0, tokens.size())
        .filter(i -> flag == 0 || tokens.is(i, flag))
        .mapToObj(tokens::key)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      The CAFÉ, shut. ¦ the cafe shut
      It isn’t John's ¦ it isn't john s
      −1,200.5 at 9:30 ¦ -1200.5 at 9:30
      10⁶ or 10^6 ¦ 10 ^6 or 10 ^6
      a <= b ≠ c ¦ a ≤ b ≠ c
      **bold** [link](https://e.org) <b>caf&eacute;</b> ¦ bold link cafe
      東京 or 东京 ¦ 东 京 or 东 京
      """)
  void keysAreTheSameHoweverTextIsTyped(String text, String keys) {
    assertThat(keys(text, 0)).containsExactly(keys.split(" "));
  }

  @Test
  void footnoteMarksAreOptionalButExponentsAreNot() {
    assertThat(keys("water[3] and wine⁴ in 5 m² [sic]", Tokens.OPTIONAL))
        .containsExactly("3", "4", "sic");
  }

  @Test
  void theWordAfterAnEllipsisOrAStopKnowsOfIt() {
    String text = "one … two. Three [...] four . . . five";

    assertThat(keys(text, Tokens.AFTER_ELLIPSIS)).containsExactly("two", "four", "five");
    assertThat(keys(text, Tokens.STARTS_SENTENCE)).containsExactly("one", "three");
  }

  @Test
  void aSpanHoldsOnlyItsWholeTokens() {
    Tokens tokens = TypedQuote.of("one two three four").tokens();

    assertThat(tokens.within(new Span(1, 15))).isEqualTo(new TokenRange(1, 3));
    assertThat(tokens.span(1, 3)).isEqualTo(new Span(4, 13));
  }
}
