package dev.pullquote.sharers.email;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.testkit.SharerContract;
import org.junit.jupiter.api.Test;

class EmailSharerTest extends SharerContract {
  private static final Quote QUOTE = Quote.of("a b", "https://e.org/");

  @Override
  protected Sharer plugin() {
    return new EmailSharer();
  }

  @Override
  protected boolean fitsChannel(String url) {
    return url.length() <= 1900;
  }

  @Test
  void putsTheLinkLastAndKeepsLineBreaksOutOfTheSubject() {
    assertThat(new EmailSharer().url(Quote.of("a b\nc", "https://e.org/").withTitle("T\r\nBcc: x")))
        .isEqualTo(
            "mailto:?subject=T%20Bcc%3A%20x&body=%E2%80%9Ca%20b%0D%0Ac%E2%80%9D%0D%0A%0D%0Ahttps%3A%2F%2Fe.org%2F");
  }

  @Test
  void takesASubjectWithTheTitleInIt() {
    assertThat(new EmailSharer().with("subject", "From {title}").url(QUOTE.withTitle("T")))
        .startsWith("mailto:?subject=From%20T&");
  }

  @Test
  void aLinkTooLongForTheLimitIsStillWhole() {
    String link = "https://e.org/" + "a".repeat(2000);
    assertThat(new EmailSharer().url(QUOTE.withLink(link).withTitle("T")))
        .isEqualTo("mailto:?body=" + Percent.encode(link));
  }
}
