package dev.pullquote.sharers.linkedin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.testkit.SharerContract;
import org.junit.jupiter.api.Test;

class LinkedInSharerTest extends SharerContract {
  private static final Quote QUOTE = Quote.of("a b", "https://e.org/");

  @Override
  protected Sharer plugin() {
    return new LinkedInSharer();
  }

  @Test
  void passesOnlyTheLink() {
    assertThat(new LinkedInSharer().url(QUOTE))
        .isEqualTo("https://www.linkedin.com/sharing/share-offsite/?url=https%3A%2F%2Fe.org%2F");
    assertThat(new LinkedInSharer().with("endpoint", "https://l.example/s").url(QUOTE))
        .startsWith("https://l.example/s?url=");
    assertThatThrownBy(() -> new LinkedInSharer().with("endpoint", "javascript:x"))
        .hasMessageContaining("http(s)");
  }
}
