package dev.pullquote.selectors.fragment.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class NeedlesTest {
  @Test
  void everyOccurrenceIsFoundBeforeAndAfterNotesAreTaken() {
    Random random = new Random(3);
    String text = new String(random.ints(40_000, 'a', 'm').toArray(), 0, 40_000);
    Needles needles = new Needles(text);
    for (int i = 0; i < 1500; i++) {
      int length = 2 + random.nextInt(i % 2 == 0 ? 5 : 120);
      int start = i % 50 == 0 ? text.length() - length : random.nextInt(text.length() - length);
      String needle = text.substring(start, start + length);
      IntUnaryOperator next = needles.occurrences(needle, text.length());
      int from = 0;
      do {
        assertThat(next.applyAsInt(from))
            .as("%s from %d", needle, from)
            .isEqualTo(text.indexOf(needle, from));
        from = text.indexOf(needle, from) + 1;
      } while (from > 0);
      assertThat(next.applyAsInt(start)).isEqualTo(start);
      assertThat(needles.occurrences(needle, start + length - 1).applyAsInt(start)).isEqualTo(-1);
    }
  }
}
