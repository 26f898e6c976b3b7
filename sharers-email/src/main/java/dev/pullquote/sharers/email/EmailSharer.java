package dev.pullquote.sharers.email;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Transformer;
import java.util.Optional;
import java.util.Set;

/**
 * Opens a new email (RFC 6068) with the quote and, on the last line, the link.
 *
 * <p>Setting: {@code subject}, in which {@code {title}} stands for the page's title, the default.
 */
@AutoService(Sharer.class)
public final class EmailSharer implements Sharer {
  /** Mail clients are reported to fail near 2,000 characters. */
  private static final int LIMIT = 1900;

  private static final String TITLE = "{title}";

  private final ShareTemplate template;

  /** With the page's title as the subject. */
  public EmailSharer() {
    this(TITLE);
  }

  private EmailSharer(String subject) {
    String heading =
        Percent.encode(Transformer.tidy().transform(subject)).replace(Percent.encode(TITLE), TITLE);
    template =
        ShareTemplate.of("mailto:?subject=" + heading + "&body={lines}%0D%0A%0D%0A{link}")
            .withLimit(LIMIT, ShareTemplate.Unit.URL);
  }

  @Override
  public String name() {
    return "email";
  }

  @Override
  public String label() {
    return "Share by email";
  }

  @Override
  public String icon() {
    return "M3 5h18v14H3zM3 7l9 6 9-6";
  }

  @Override
  public Set<String> settings() {
    return Set.of("subject");
  }

  @Override
  public EmailSharer with(String key, String value) {
    if (!key.equals("subject")) {
      throw new IllegalArgumentException("email has no setting " + key);
    }
    return new EmailSharer(value);
  }

  @Override
  public Optional<ShareTemplate> template() {
    return Optional.of(template);
  }

  @Override
  public String url(Quote quote) {
    return template.url(quote);
  }
}
