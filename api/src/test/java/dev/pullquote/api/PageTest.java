package dev.pullquote.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  private final Page page =
      Page.builder()
          .text("😀 salt", Chunk.Kind.TEXT, null)
          .empty(Chunk.Kind.LINE_BREAK, "", null)
          .text("pepper", Chunk.Kind.TEXT, null)
          .text("hidden", Chunk.Kind.HIDDEN, null)
          .blockEdge()
          .text("oil 😀", Chunk.Kind.TEXT, null)
          .build();

  @Test
  void renderedTextSeparatesLinesAndLeavesOutHiddenText() {
    assertThat(page.renderedText(page.whole())).isEqualTo("😀 salt\npepper\noil 😀");
  }

  @Test
  void offsetsConvertBothWays() {
    for (int points = 0; points <= page.text().codePointCount(0, page.text().length()); points++) {
      int offset = page.text().offsetByCodePoints(0, points);
      assertThat(page.fromCodePoints(points)).hasValue(offset);
      assertThat(page.toCodePoints(offset)).isEqualTo(points);
    }
    assertThat(page.fromCodePoints(page.text().length())).isEmpty();
  }

  @Test
  void aChunkWalksThePage() {
    Chunk pepper = page.chunkAt(7);
    assertThat(pepper.previous().orElseThrow().kind()).isEqualTo(Chunk.Kind.LINE_BREAK);
    assertThat(pepper.next().orElseThrow().visible()).isFalse();
    assertThat(page.chunkAt(0).precedes(pepper)).isTrue();
    assertThat(page.chunkAt(0).previous()).isEmpty();
    assertThat(page.chunkAt(page.text().length() - 1).next()).isEmpty();
  }

  @Test
  void aViewIsComputedOnceAndSharedWithCopies() {
    AtomicInteger runs = new AtomicInteger();
    Page.View<Integer> view = new Page.View<>(any -> runs.incrementAndGet());
    assertThat(List.of(page.view(view), page.withUrl("https://e.org").view(view)))
        .containsExactly(1, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "https://Example.org,https://example.org/",
    "http://e.org?a=b c,http://e.org/?a=b%20c",
    "https://Straße.example/,https://straße.example/",
    "https://u:p@bücher.example/é%20%#s:~:text=x,https://xn--bcher-kva.example/%C3%A9%20%25#s",
    "http://[::1]:80/a,http://[::1]:80/a"
  })
  void addressesBecomePlainAscii(String pasted, String expected) {
    assertThat(page.withUrl(pasted).url()).hasValue(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:alert(1)",
        "file:///a.html",
        "example.org",
        "https://",
        "https://a b/",
        "data:text/html,x"
      })
  void onlyHttpAddressesAreTaken(String url) {
    assertThatThrownBy(() -> page.withUrl(url))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("http(s)");
    assertThat(Page.builder().url(url).build().url()).isEmpty();
  }
}
