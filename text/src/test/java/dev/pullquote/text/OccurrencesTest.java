package dev.pullquote.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OccurrencesTest {
  @Property(seed = "2", tries = 400)
  void agreesWithIndexOf(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        IntStream.range(0, 600)
            .mapToObj(i -> random.nextInt(40) == 0 ? "b" : "a")
            .collect(Collectors.joining());
    int start = random.nextInt(400);
    String needle = text.substring(start, start + 1 + random.nextInt(120));
    int limit = random.nextInt(601);
    Occurrences occurrences = new Occurrences(text, needle, limit);
    for (int i = 0, from = 0; i < 60; i++, from = Math.max(0, from + random.nextInt(30) - 5)) {
      assertThat(occurrences.next(from))
          .isEqualTo(from > limit ? -1 : text.substring(0, limit).indexOf(needle, from));
    }
  }

  @Test
  void aLimitMayLiePastTheEndOfTheText() {
    String text = "The ferry leaves the north pier at seven on every working day";

    assertThat(new Occurrences(text, text + " of May", Integer.MAX_VALUE).next(0)).isEqualTo(-1);
    assertThat(new Occurrences(text, text, Integer.MAX_VALUE).from(0)).containsExactly(0);
  }
}
