package dev.pullquote.sharers.reddit;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Transformer;
import java.util.Optional;
import java.util.Set;

/**
 * Opens Reddit's form for a link post, with the quote as its title.
 *
 * <p>Settings: {@code endpoint} and {@code subreddit}, which goes before the endpoint's last step.
 */
@AutoService(Sharer.class)
public final class RedditSharer implements Sharer {
  /** Counted in UTF-16 units, which is the strictest reading. */
  private static final int TITLE_LIMIT = 300;

  private final String endpoint;
  private final String subreddit;
  private final ShareTemplate template;

  /** With Reddit's own endpoint, where the reader picks a subreddit. */
  public RedditSharer() {
    this("https://www.reddit.com/submit", "");
  }

  private RedditSharer(String endpoint, String subreddit) {
    this.endpoint = endpoint;
    this.subreddit = subreddit;
    String form =
        subreddit.isEmpty()
            ? endpoint
            : endpoint.replaceFirst(
                "^([^/]*//[^?]*?)(?:/([^/?]*))?(?=\\?|$)", "$1/r/" + subreddit + "/$2");
    // Without the type, the form is reported to open empty.
    template =
        ShareTemplate.of(form, "url={link}&title={quote}&type=LINK")
            .withLimit(TITLE_LIMIT, ShareTemplate.Unit.CHARS);
  }

  @Override
  public String name() {
    return "reddit";
  }

  @Override
  public String label() {
    return "Share on Reddit";
  }

  @Override
  public String icon() {
    return "M3 14.5a9 6 0 1 0 18 0a9 6 0 1 0-18 0M12 8.5l1.5-5 4.5 1.2M8.5 13v.5M15.5 13v.5M9.5 17q2.5 1.2 5 0";
  }

  @Override
  public Set<String> settings() {
    return Set.of("endpoint", "subreddit");
  }

  @Override
  public RedditSharer with(String key, String value) {
    return switch (key) {
      case "endpoint" -> new RedditSharer(value, subreddit);
      case "subreddit" -> new RedditSharer(endpoint, subredditName(value));
      default -> throw new IllegalArgumentException("reddit has no setting " + key);
    };
  }

  @Override
  public Optional<ShareTemplate> template() {
    return Optional.of(template);
  }

  @Override
  public String url(Quote quote) {
    return template.url(quote.withText(Transformer.tidy().transform(quote.text())));
  }

  private static String subredditName(String value) {
    String name = value.replaceFirst("^/?r/", "");
    if (!name.matches("\\w*")) {
      throw new IllegalArgumentException(
          "give a subreddit's name, of letters, digits and underscores");
    }
    return name;
  }
}
