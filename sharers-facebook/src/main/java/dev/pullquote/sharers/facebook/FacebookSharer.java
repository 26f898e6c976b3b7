package dev.pullquote.sharers.facebook;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Opens Facebook's share dialog. It takes no quote: the preview comes from the link's Open Graph
 * tags.
 *
 * <p>Settings: {@code endpoint}, and {@code appId}, which switches to the documented dialog.
 */
@AutoService(Sharer.class)
public final class FacebookSharer implements Sharer {
  private final @Nullable String endpoint;
  private final String appId;
  private final ShareTemplate template;

  /** With the endpoint that needs no app id. */
  public FacebookSharer() {
    this(null, "");
  }

  private FacebookSharer(@Nullable String endpoint, String appId) {
    this.endpoint = endpoint;
    this.appId = appId;
    if (appId.isEmpty()) {
      String form = Objects.toString(endpoint, "https://www.facebook.com/sharer/sharer.php");
      template = ShareTemplate.of(form, "u={link}");
    } else {
      String dialog = Objects.toString(endpoint, "https://www.facebook.com/dialog/share");
      template = ShareTemplate.of(dialog, "app_id=" + Percent.encode(appId) + "&href={link}");
    }
  }

  @Override
  public String name() {
    return "facebook";
  }

  @Override
  public String label() {
    return "Share on Facebook";
  }

  @Override
  public String icon() {
    return "M17 4h-2a4 4 0 0 0-4 4v13M7 11h9";
  }

  @Override
  public boolean carriesQuote() {
    return false;
  }

  @Override
  public Set<String> settings() {
    return Set.of("endpoint", "appId");
  }

  @Override
  public FacebookSharer with(String key, String value) {
    return switch (key) {
      case "endpoint" -> new FacebookSharer(value, appId);
      case "appId" -> new FacebookSharer(endpoint, value);
      default -> throw new IllegalArgumentException("facebook has no setting " + key);
    };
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
