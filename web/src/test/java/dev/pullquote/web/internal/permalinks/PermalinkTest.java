package dev.pullquote.web.internal.permalinks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.web.internal.pages.Address;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermalinkTest {
  @Test
  void keepsTheEndsOfALongPassageAndSurvivesItsUrl() {
    String text = "Before it. " + "東京 and so on ".repeat(20) + "the end. After it.";
    Page page = Page.builder().text(text, Chunk.Kind.TEXT, null).build();
    Permalink made =
        Permalink.of(
            Pullquote.create(),
            Address.parse("/caf%C3%A9%20x?id=7"),
            page,
            new Span(11, text.indexOf(" After")));

    assertThat(List.of(made.prefix(), made.suffix())).containsExactly("Before it.", "After it.");
    assertThat(made.start()).startsWith("東京 and").hasSizeLessThan(40);
    assertThat(made.end()).endsWith("the end.");
    assertThat(Permalink.parse(made.path(Permalink.PAGE).substring(Permalink.PAGE.length())))
        .isEqualTo(made);
  }

  @ParameterizedTest
  @CsvSource({"1/AA,damaged", "1/!/a,damaged", "1/AA/a,damaged", "3/AA/a,later release"})
  void saysWhyOneCannotBeRead(String rest, String reason) {
    assertThatThrownBy(() -> Permalink.parse(rest)).hasMessageContaining(reason);
  }
}
