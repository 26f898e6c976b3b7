package dev.pullquote.selectors.quote.internal.align;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.selectors.quote.internal.index.FoldedRange;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EditDistanceTest {
  private static String text(Random random, int length) {
    return random
        .ints(length, 0, 5)
        .mapToObj(i -> "abcá東".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  /** The textbook table's last row. */
  private static int[] distances(String pattern, String text, boolean anchored) {
    int[] row = IntStream.rangeClosed(0, text.length()).map(j -> anchored ? j : 0).toArray();
    for (int i = 1; i <= pattern.length(); i++) {
      int[] next = new int[row.length];
      next[0] = i;
      for (int j = 1; j < row.length; j++) {
        next[j] =
            Math.min(
                row[j - 1] + (pattern.charAt(i - 1) == text.charAt(j - 1) ? 0 : 1),
                Math.min(row[j], next[j - 1]) + 1);
      }
      row = next;
    }
    return row;
  }

  @Property(seed = "4", tries = 200)
  void agreesWithDynamicProgramming(@ForAll long seed, @ForAll boolean anchored) {
    Random random = new Random(seed);
    String pattern = text(random, 1 + random.nextInt(200));
    String text = text(random, 300);
    EditDistance distance = new EditDistance(pattern, false);
    distance.reset(anchored);
    assertThat(
            IntStream.concat(
                    IntStream.of(distance.feed(text, 0, text.length() / 2)),
                    IntStream.of(distance.feed(text, text.length() / 2, text.length())))
                .toArray())
        .isEqualTo(Arrays.copyOfRange(distances(pattern, text, anchored), 1, 301));
  }

  @Property(seed = "5", tries = 200)
  void theBestAlignmentHasTheLeastDistance(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern = text(random, 2 + random.nextInt(150));
    String text = text(random, 400);
    int least = IntStream.of(distances(pattern, text, false)).min().orElseThrow();
    Aligner aligner = new Aligner(pattern, text, new FoldedRange(0, text.length()));
    for (Alignment best :
        List.of(aligner.near(0, text.length(), least), aligner.scan(least, 3).get(0))) {
      assertThat(best.errors())
          .isEqualTo(least)
          .isEqualTo(
              distances(pattern, text.substring(best.start(), best.end()), true)[best.length()]);
    }
  }
}
