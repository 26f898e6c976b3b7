package dev.pullquote.selectors.quote.internal.align;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.selectors.quote.internal.index.FoldedRange;
import dev.pullquote.selectors.quote.internal.index.GramIndex;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AlignerTest {
  private static final String TEXT = "....lighthouse....lightmouse....nightmouse....";

  private static Aligner aligner(String pattern, String text) {
    return new Aligner(pattern, text, new FoldedRange(0, text.length()));
  }

  @Test
  void aScanGivesEachPlaceOnceAndTheNearestFirst() {
    assertThat(aligner("nightmouse", TEXT).scan(2, 9))
        .containsExactly(
            new Alignment(32, 42, 0), new Alignment(18, 28, 1), new Alignment(4, 14, 2));
  }

  @Test
  void aScanKeepsToItsErrorsItsCountAndItsRange() {
    assertThat(aligner("nightmouse", TEXT).scan(1, 9)).hasSize(2);
    assertThat(aligner("nightmouse", TEXT).scan(2, 1)).containsExactly(new Alignment(32, 42, 0));
    assertThat(new Aligner("nightmouse", TEXT, new FoldedRange(0, 16)).scan(2, 9))
        .containsExactly(new Alignment(4, 14, 2));
  }

  @Test
  void nearAnIndexABetterPlaceFurtherOffIsNotSeen() {
    assertThat(aligner("lighthouse", TEXT).near(20, 3, 1)).isEqualTo(new Alignment(18, 28, 1));
    assertThat(aligner("lighthouse", TEXT).near(20, 3, 0)).isNull();
  }

  @Test
  void betweenTwoIndexesBothEdgesMustBeAlike() {
    assertThat(aligner("lighthouse", TEXT).between(18, 28)).isEqualTo(new Alignment(18, 28, 1));
    assertThat(aligner("lighthouse", TEXT).between(32, 42)).isNull();
  }

  @Test
  void aLongPatternIsAlignedInPiecesAcrossAnInsertion() {
    int length = 2 * GramIndex.WHOLE_UP_TO;
    String pattern = new String(new Random(5).ints(length, 'a', 'z').toArray(), 0, length);
    String text = "..." + pattern.substring(0, 700) + "12345" + pattern.substring(700) + "...";

    assertThat(aligner(pattern, text).near(0, 10, 5)).isEqualTo(new Alignment(3, length + 8, 5));
  }
}
