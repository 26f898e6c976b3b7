package dev.pullquote.api;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PercentTest {
  @Property(seed = "1", tries = 300)
  void decodingUndoesEncoding(@ForAll String text) {
    assertThat(Percent.encode(text)).matches("[\\w%.~-]*+");
    assertThat(Percent.decode(Percent.encode(text))).isEqualTo(text);
  }

  @Test
  void aSpaceIsNeverAPlusAndStrayMarksStay() {
    assertThat(Percent.encode("a b+\ud800")).isEqualTo("a%20b%2B%EF%BF%BD");
    assertThat(Percent.encode("\udc00😀?\0")).isEqualTo("%EF%BF%BD%F0%9F%98%80%3F%00");
    assertThat(Percent.decode("a+b 100% %zz %4")).isEqualTo("a+b 100% %zz %4");
  }

  @Test
  void aQueryJoinsAnExistingOneAndLeavesOutEmptyValues() {
    assertThat(Percent.query("https://e.org/?k=1", "a", "x y", "b", ""))
        .isEqualTo("https://e.org/?k=1&a=x%20y");
  }
}
