package dev.pullquote.selectors.fragment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDirectiveTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://e.org/#id:~:text=a-,b%20c,d,-e",
        "#:~:x=1&text=a-,b c,d,-e",
        ":~:text=a-,b%20c,d,-e",
        "text=a-,b%20c,d,-e",
        "a-,b%20c,d,-e"
      })
  void parsesWithAndWithoutThePrefix(String link) {
    assertThat(TextDirective.parse(link)).containsExactly(new TextDirective("a", "b c", "d", "e"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://e.org/?text=a",
        "#id",
        "text=",
        "text=a,b,c",
        "text=a-",
        "text=-a",
        "text=a,,b",
        "text=-,a",
        "text=a-,-b",
        "text=a-,b,c,d,-e"
      })
  void leavesOutMalformedDirectives(String link) {
    assertThat(TextDirective.parse(link)).isEmpty();
  }

  @Property(seed = "6", tries = 200)
  void anyTermsSurviveWritingAndParsing(
      @ForAll String prefix, @ForAll String start, @ForAll String end, @ForAll String suffix) {
    List<TextDirective> directives =
        List.of(
            new TextDirective(prefix, "-" + start, end, suffix),
            new TextDirective("", "a&b", "", ""));
    assertThat(TextDirective.parse(TextDirective.toFragment(directives))).isEqualTo(directives);
  }
}
