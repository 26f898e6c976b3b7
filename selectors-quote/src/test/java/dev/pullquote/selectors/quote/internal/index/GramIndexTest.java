package dev.pullquote.selectors.quote.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GramIndexTest {
  private static String letters(Random random, int length, int alphabet) {
    return random
        .ints(length, 'a', 'a' + alphabet)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Property(seed = "1", tries = 300)
  void findsWhatAScanFinds(@ForAll long seed) {
    Random random = new Random(seed);
    String text = letters(random, 2000, 2 + random.nextInt(4));
    int start = random.nextInt(1980);
    String needle = text.substring(start, start + 1 + random.nextInt(20));
    int from = random.nextInt(2000);
    int limit = random.nextInt(2001);

    assertThat(new GramIndex(text).occurrences(needle, limit).applyAsInt(from))
        .isEqualTo(text.substring(0, limit).indexOf(needle, from));
  }

  @Property(seed = "2", tries = 50)
  void pointsFirstToAPatternWithEveryTwelfthLetterChanged(@ForAll long seed) {
    Random random = new Random(seed);
    String text = letters(random, 20_000, 26);
    int start = random.nextInt(19_000);
    String pattern = text.substring(start, start + 120).replaceAll("(.{11}).", "$1#");

    assertThat(
            new GramIndex(text).likelyStarts(pattern, new FoldedRange(0, text.length()), 3).get(0))
        .isBetween(start - 16, start + 16);
  }

  @Test
  void aPieceHasAnOnlyPlaceUnlessItIsMissingOrRepeated() {
    GramIndex index = new GramIndex("thetideturnsatnoonandthetideturnsagain");

    assertThat(Stream.of("turnsatnoon", "thetideturns", "turnsatdusk").map(index::onlyPlace))
        .containsExactly(7, -1, -1);
  }
}
