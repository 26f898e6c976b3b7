package dev.pullquote.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MappedTextTest {
  @Test
  void everyCharacterKeepsItsOriginThroughRunsAndRemovals() {
    Random random = new Random(7);
    MappedText.Builder builder = new MappedText.Builder("x".repeat(20_000), 0);
    List<Integer> origins = new ArrayList<>();
    int next = 0;
    for (int step = 0; step < 2000; step++) {
      next += random.nextInt(3);
      int count = random.nextInt(6);
      if (count == 5 && !origins.isEmpty()) {
        builder.removeLast();
        origins.remove(origins.size() - 1);
      } else if (count == 4) {
        builder.append('a', next);
        origins.add(next);
      } else {
        builder.append(new char[8], 2, 2 + count, next);
        for (int i = 0; i < count; i++) {
          origins.add(next++);
        }
      }
    }
    MappedText mapped = builder.build();

    assertThat(mapped.text()).hasSize(origins.size());
    for (int i = 0; i < origins.size(); i++) {
      int first = origins.indexOf(origins.get(i));
      assertThat(mapped.origin(i)).isEqualTo(origins.get(i));
      assertThat(mapped.indexOf(origins.get(i))).isEqualTo(first);
      assertThat(mapped.isBetweenCharacters(i)).isEqualTo(first == i);
    }
  }
}
