package dev.pullquote.core;

import static dev.pullquote.fixtures.Marked.PULLQUOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.fixtures.Marked;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<p>[salt<br>pepper]</p>|salt pepper",
        "<p>[a</p><p>b]|a b",
        "<p>x[ <b>a</b><i hidden>no</i> b <script>s</script>]|a b"
      })
  void sharesTheRenderedText(String html, String text) {
    Marked marked = Marked.of(html);
    assertThat(PULLQUOTE.share(marked.page(), marked.span()).orElseThrow().quote().text())
        .isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<p>o[ut<p class=s>in]side|in",
        "<p class=s>in[side<p>ou]t|side",
        "<p class=s>o[ne<p class=s>tw]o|netw",
        "<span class=s>[A.</span> <span class=s>B.]</span>|A. B.",
        "<p class=s>o[ne<p>advert<p class=s>tw]o|ne",
        "<p>[a<p class=s> <p class=s>b<p>c]|b",
        "<p>[out]<p class=s>in|"
      })
  void clipsToTheScope(String html, String text) {
    Marked marked = Marked.of(html);
    assertThat(
            Pullquote.builder()
                .scope(".s")
                .build()
                .select(marked.page(), marked.span().end(), marked.span().start())
                .map(marked.page()::text))
        .isEqualTo(Optional.ofNullable(text));
  }

  @Test
  void aQuoteIsLookedForInTheScopeOnly() {
    Page page = Marked.read("<nav>red fox</nav><main>A red fox</main>");
    assertThat(Pullquote.builder().scope("main").build().find(page, "red fox").span())
        .hasValue(new Span(9, 16));
  }

  @Test
  void aCollapsedSelectionIsNoneAndAnEmojiStaysWhole() {
    Page page = Marked.read("<p>a😀b");
    assertThat(PULLQUOTE.select(page, 1, 1)).isEmpty();
    assertThat(PULLQUOTE.select(page, 0, 2)).hasValue(new Span(0, 3));
    assertThatThrownBy(() -> PULLQUOTE.select(page, 0, 9)).hasMessageContaining("past the end");
  }
}
