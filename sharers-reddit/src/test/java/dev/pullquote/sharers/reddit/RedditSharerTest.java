package dev.pullquote.sharers.reddit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.testkit.SharerContract;
import org.junit.jupiter.api.Test;

class RedditSharerTest extends SharerContract {
  private static final Quote QUOTE = Quote.of("a b", "https://e.org/");

  @Override
  protected Sharer plugin() {
    return new RedditSharer();
  }

  @Test
  void opensALinkPost() {
    assertThat(new RedditSharer().url(QUOTE))
        .isEqualTo(
            "https://www.reddit.com/submit?url=https%3A%2F%2Fe.org%2F&title=%E2%80%9Ca%20b%E2%80%9D&type=LINK");
  }

  @Test
  void takesASubredditAndAnEndpoint() {
    assertThat(
            new RedditSharer()
                .with("subreddit", "r/java")
                .with("endpoint", "https://old.reddit.com/submit")
                .url(QUOTE))
        .startsWith("https://old.reddit.com/r/java/submit?url=");
    assertThatThrownBy(() -> new RedditSharer().with("subreddit", "a/b"))
        .hasMessageContaining("name");
  }
}
