package dev.pullquote.selectors.quote.internal.typed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "recieve,receive,en,true",
    "occured,occurred,en,true",
    "seperation,separation,en,true",
    "fail,fall,en,false",
    "affects,effects,en,false",
    "reports,reported,en,false",
    "gelmedik,gelmdik,tr,false"
  })
  void aSlipIsUnlikelyToBeAnotherWord(
      String typed, String source, String language, boolean isSlip) {
    assertThat(Spelling.isSlip(typed, source, language)).isEqualTo(isSlip);
  }

  @ParameterizedTest
  @CsvSource({
    "colour,color,true",
    "organised,organized,true",
    "centres,centers,true",
    "four,for,false",
    "prise,prize,false"
  })
  void regionsSpellOneWordInTwoWays(String one, String other, boolean isRegional) {
    assertThat(Spelling.isRegional(one, other)).isEqualTo(isRegional);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {"won't,will not,true", "can't,can not,true", "isn't,is,false"})
  void aContractionKeepsItsNegation(String one, String other, boolean isContraction) {
    assertThat(Spelling.isContraction(one, other)).isEqualTo(isContraction);
  }

  @Test
  void numbersAreNeverNear() {
    assertThat(Spelling.isNear("harbor", "harbour")).isTrue();
    assertThat(Spelling.isNear("1984", "1985")).isFalse();
  }
}
