package dev.pullquote.sharers.linkedin;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import java.util.Optional;
import java.util.Set;

/**
 * Opens LinkedIn's share dialog. It takes no quote: the preview comes from the link's Open Graph
 * tags.
 *
 * <p>Setting: {@code endpoint}.
 */
@AutoService(Sharer.class)
public final class LinkedInSharer implements Sharer {
  private final ShareTemplate template;

  /** With LinkedIn's own endpoint. */
  public LinkedInSharer() {
    this("https://www.linkedin.com/sharing/share-offsite/");
  }

  private LinkedInSharer(String endpoint) {
    template = ShareTemplate.of(endpoint, "url={link}");
  }

  @Override
  public String name() {
    return "linkedin";
  }

  @Override
  public String label() {
    return "Share on LinkedIn";
  }

  @Override
  public String icon() {
    return "M5 10v10M5 5v.2M11 10v10M11 14a4 4 0 0 1 8 0v6";
  }

  @Override
  public boolean carriesQuote() {
    return false;
  }

  @Override
  public Set<String> settings() {
    return Set.of("endpoint");
  }

  @Override
  public LinkedInSharer with(String key, String value) {
    if (!key.equals("endpoint")) {
      throw new IllegalArgumentException("linkedin has no setting " + key);
    }
    return new LinkedInSharer(value);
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
