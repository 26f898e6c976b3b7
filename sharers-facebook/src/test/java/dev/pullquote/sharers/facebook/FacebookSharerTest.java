package dev.pullquote.sharers.facebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.testkit.SharerContract;
import org.junit.jupiter.api.Test;

class FacebookSharerTest extends SharerContract {
  private static final Quote QUOTE = Quote.of("a b", "https://e.org/");

  @Override
  protected Sharer plugin() {
    return new FacebookSharer();
  }

  @Test
  void switchesToTheDialogWithAnAppId() {
    assertThat(new FacebookSharer().url(QUOTE))
        .isEqualTo("https://www.facebook.com/sharer/sharer.php?u=https%3A%2F%2Fe.org%2F");
    assertThat(new FacebookSharer().with("appId", "7").url(QUOTE))
        .isEqualTo("https://www.facebook.com/dialog/share?app_id=7&href=https%3A%2F%2Fe.org%2F");
    assertThat(new FacebookSharer().with("endpoint", "https://f.example/s").url(QUOTE))
        .startsWith("https://f.example/s?u=");
  }
}
