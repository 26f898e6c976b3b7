package dev.pullquote.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UrlsTest {
  @Test
  void anAddressBecomesPlainAscii() {
    assertThat(Urls.require(" HTTPS://me@Example.org?q=é 5%#a:~:text=b"))
        .isEqualTo("https://example.org/?q=%C3%A9%205%25#a");
    assertThat(Urls.normalize("javascript:alert(1)")).isEmpty();
  }

  @Test
  void escapingKeepsOnlyTheMarksThatItIsGiven() {
    assertThat(Urls.escape("a-b/é😀\ud800", "/")).isEqualTo("a%2Db/%C3%A9%F0%9F%98%80%EF%BF%BD");
    assertThat(Urls.legalize("/a b%20c%")).isEqualTo("/a%20b%20c%25");
  }
}
