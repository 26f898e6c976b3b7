package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.twitter.twittertext.TwitterTextParser;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Transformer;
import dev.pullquote.sharers.email.EmailSharer;
import dev.pullquote.sharers.reddit.RedditSharer;
import dev.pullquote.sharers.twitter.TwitterSharer;
import java.net.URLDecoder;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelLimitsTest {
  private static final String LINK = "https://example.org/a?b=1#:~:text=some%20words%2C";
  static final List<String> PIECES =
      List.of(
          "word ",
          "a",
          " ",
          "e\u0301",
          "слово ",
          "東京",
          "한",
          "नमस्ते ",
          "😀",
          "👍🏽",
          "👨‍👩‍👧",
          "👩🏽‍🔬",
          "🇫🇷",
          "❤️",
          "1️⃣",
          "“",
          "… ",
          "&",
          "+",
          "%",
          "#",
          ". ",
          "© ");
  private static final List<String> DOMAINS =
      List.of(
          "a.co ",
          "see example.com, ",
          "http://t.org/x ",
          "x.みんな ",
          "e.g. ",
          "(b.io)",
          "a.b.c.de/f ",
          "word ");

  private static Quote quote(Random random, List<String> pieces) {
    return Quote.of(
            Transformer.tidy()
                .transform(
                    "x"
                        + random
                            .ints(random.nextInt(500), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining())),
            LINK)
        .withTitle("Title");
  }

  private static String parameter(String url, String name) {
    return Stream.of(url.split("[?&]"))
        .filter(part -> part.startsWith(name + "="))
        .map(part -> URLDecoder.decode(part.substring(name.length() + 1), UTF_8))
        .findFirst()
        .orElseThrow();
  }

  /**
   * The shared text is the quote, or a beginning of it in whole graphemes that uses most of the
   * room.
   */
  private static void assertExcerpt(Quote quote, String quoted, int used, int limit) {
    assertThat(used).isLessThanOrEqualTo(limit);
    String text = quoted.substring(1, quoted.length() - 1);
    if (!text.equals(quote.text())) {
      assertThat(text).endsWith("…");
      assertThat(quote.text()).startsWith(text.substring(0, text.length() - 1));
      assertThat(Pattern.compile("\\X").matcher(quote.text()).results().map(MatchResult::end))
          .contains(text.length() - 1);
      assertThat(used).isGreaterThan(limit * 3 / 4);
    }
  }

  private static int weightedLength(Quote quote) {
    String url = new TwitterSharer().with("via", "site").with("hashtags", "one,two").url(quote);
    assertThat(parameter(url, "url")).isEqualTo(LINK);
    return TwitterTextParser.parseTweet(
            parameter(url, "text") + " " + LINK + " #one #two via @site")
        .weightedLength;
  }

  @Property(seed = "11", tries = 300)
  void aPostOnXUsesMostOf280(@ForAll long seed) {
    Quote quote = quote(new Random(seed), PIECES);
    assertExcerpt(
        quote,
        parameter(
            new TwitterSharer().with("via", "site").with("hashtags", "one,two").url(quote), "text"),
        weightedLength(quote),
        280);
  }

  @Property(seed = "12", tries = 300)
  void aPostOnXFitsWithDomainsAndAnyCharacters(
      @ForAll long seed, @ForAll @net.jqwik.api.constraints.StringLength(max = 400) String any) {
    assertThat(weightedLength(quote(new Random(seed), DOMAINS))).isLessThanOrEqualTo(280);
    assertThat(weightedLength(Quote.of("x" + any, LINK))).isLessThanOrEqualTo(280);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"🇩🇪", "#️⃣", "7️⃣", "☀️", "🤷‍♀️", "👩‍🔬", "✊🏽", "👨‍👩‍👧", "🏳️‍🌈"})
  void eachKindOfEmojiSequenceCountsAsOneEmojiOnX(String emoji) {
    String text = emoji.repeat(120);
    assertThat(parameter(new TwitterSharer().url(Quote.of(text, LINK)), "text"))
        .isEqualTo("“" + text + "”");
  }

  @Property(seed = "13", tries = 200)
  void anEmailUsesMostOf1900(@ForAll long seed) {
    Quote quote = quote(new Random(seed), PIECES);
    String url = new EmailSharer().url(quote);
    assertThat(parameter(url, "body")).endsWith("\r\n\r\n" + LINK);
    assertExcerpt(quote, parameter(url, "body").split("\r\n", 2)[0], url.length(), 1900);
  }

  @Property(seed = "14", tries = 200)
  void aRedditTitleUsesMostOf300(@ForAll long seed) {
    Quote quote = quote(new Random(seed), PIECES);
    String url = new RedditSharer().url(quote);
    assertThat(parameter(url, "url")).isEqualTo(LINK);
    assertExcerpt(quote, parameter(url, "title"), parameter(url, "title").length(), 300);
  }
}
