package dev.pullquote.sharers.twitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.testkit.SharerContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class TwitterSharerTest extends SharerContract {
  private static final Quote QUOTE = Quote.of("a b", "https://e.org/");

  @Override
  protected Sharer plugin() {
    return new TwitterSharer();
  }

  @Test
  void takesAMentionAndHashtags() {
    assertThat(new TwitterSharer().with("via", "@site").with("hashtags", "#one, two").url(QUOTE))
        .isEqualTo(
            "https://x.com/intent/tweet?text=%E2%80%9Ca%20b%E2%80%9D&url=https%3A%2F%2Fe.org%2F&via=site&hashtags=one%2Ctwo");
    assertThatThrownBy(() -> new TwitterSharer().with("via", "two words"))
        .hasMessageContaining("account");
  }

  @Test
  void aQuoteThatIsNotWeighedIsNoLongerThanTheTemplateAllows() {
    TwitterSharer sharer = new TwitterSharer();
    for (String unit : List.of("a", "a.bc", "東", "©", "😀", "\ufb2c", "1\u20e3")) {
      for (int count : List.of(1, 9, 10, 36, 41, 42, 43, 63, 126, 127, 252, 253, 254, 255)) {
        for (String language : List.of("en", "fr", "ja")) {
          Quote quote = Quote.of(unit.repeat(count), "https://e.org/").withLanguage(language);
          assertThat(sharer.url(quote)).isEqualTo(sharer.template().orElseThrow().url(quote));
        }
      }
    }
  }
}
