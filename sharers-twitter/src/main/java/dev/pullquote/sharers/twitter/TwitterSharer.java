package dev.pullquote.sharers.twitter;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import java.util.Optional;
import java.util.Set;

/**
 * Opens X's composer with the quote, shortened to what the link, hashtags and mention leave of 280.
 *
 * <pre>{@code
 * new TwitterSharer().with("via", "example").with("hashtags", "books,history")
 * }</pre>
 *
 * <p>Settings: {@code endpoint}, {@code via} and {@code hashtags} (separated by commas).
 */
@AutoService(Sharer.class)
public final class TwitterSharer implements Sharer {
  private static final int LIMIT = 280;
  private static final int MAX_HASHTAGS = 120;

  private final String endpoint;
  private final String via;
  private final String hashtags;
  private final ShareTemplate template;
  private final ShareTemplate uncut;

  /** With X's own endpoint, no mention and no hashtags. */
  public TwitterSharer() {
    this("https://x.com/intent/tweet", "", "");
  }

  private TwitterSharer(String endpoint, String via, String hashtags) {
    this.endpoint = endpoint;
    this.via = via;
    this.hashtags = hashtags;
    // The composer shows: text link #tag #tag via @account
    String tail =
        (hashtags.isEmpty() ? "" : " #" + hashtags.replace(",", " #"))
            + (via.isEmpty() ? "" : " via @" + via);
    int room = LIMIT - " ".length() - PostLength.URL - PostLength.ofPlain(tail);
    uncut =
        ShareTemplate.of(
                endpoint,
                "text={quote}&url={link}&via=" + via + "&hashtags=" + Percent.encode(hashtags))
            .withLimit(Integer.MAX_VALUE, ShareTemplate.Unit.URL);
    template = PostLength.limited(uncut, room);
  }

  @Override
  public String name() {
    return "twitter";
  }

  @Override
  public String label() {
    return "Share on X";
  }

  @Override
  public String icon() {
    return "M4 4h4l12 16h-4zM19 4l-5.6 6.4M5 20l5.6-6.4";
  }

  @Override
  public Set<String> settings() {
    return Set.of("endpoint", "via", "hashtags");
  }

  @Override
  public TwitterSharer with(String key, String value) {
    return switch (key) {
      case "endpoint" -> new TwitterSharer(value, via, hashtags);
      case "via" -> new TwitterSharer(endpoint, account(value), hashtags);
      case "hashtags" -> new TwitterSharer(endpoint, via, tags(value));
      default -> throw new IllegalArgumentException("twitter has no setting " + key);
    };
  }

  @Override
  public Optional<ShareTemplate> template() {
    return Optional.of(template);
  }

  @Override
  public String url(Quote quote) {
    // Most quotes fit with room to spare, and need not be weighed.
    boolean surelyFits =
        quote.text().length() <= LIMIT && PostLength.atMost(quote.text()) <= template.limit();
    return (surelyFits ? uncut : template).url(quote);
  }

  private static String account(String value) {
    if (!value.matches("@?\\w{0,15}")) {
      throw new IllegalArgumentException(
          "give an account name of up to 15 letters, digits and underscores");
    }
    return value.replace("@", "");
  }

  private static String tags(String value) {
    String tags = String.join(",", value.replaceAll("[#,\\s]+", " ").strip().split(" ", -1));
    if (PostLength.ofPlain(tags.replace(",", " #")) > MAX_HASHTAGS) {
      throw new IllegalArgumentException("the hashtags leave no room for a quote; give fewer");
    }
    return tags;
  }
}
