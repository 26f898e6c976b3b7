package dev.pullquote.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcerptsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "short|10|short",
        "the quick brown fox|14|the quick…",
        "abcdefghijklmnop|6|abcde…",
        "👍🏽👍🏽👍🏽|4|👍🏽…",
        "a supercalifragilistic word|12|a supercali…"
      })
  void cutsAtANearbySpaceElseBetweenGraphemes(String text, int length, String expected) {
    assertThat(Transformer.excerpt(length, "…").transform(text)).isEqualTo(expected);
  }

  @Test
  void givesNothingWhenNotEvenOneGraphemeFits() {
    assertThat(Excerpts.fit("👨‍👩‍👧 and", "…", cut -> cut.length() < 4)).isEmpty();
  }

  @Test
  void transformersChainInOrder() {
    assertThat(
            Transformer.tidy()
                .then(Transformer.excerpt(14, " [more]"))
                .transform("\u00a0one \n two\tthree four five "))
        .isEqualTo("one two [more]");
    assertThatThrownBy(() -> Transformer.excerpt(3, "...")).hasMessageContaining("room");
  }
}
