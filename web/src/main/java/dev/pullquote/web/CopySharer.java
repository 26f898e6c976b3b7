package dev.pullquote.web;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import java.util.Optional;

/** The {@code copy} sharer. Its URL is the link itself, which the script puts on the clipboard. */
@AutoService(Sharer.class)
public final class CopySharer implements Sharer {
  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public CopySharer() {}

  @Override
  public String name() {
    return "copy";
  }

  @Override
  public String label() {
    return "Copy link";
  }

  @Override
  public String icon() {
    return "M9 15l6-6M11 6l1-1a5 5 0 0 1 7 7l-1 1M13 18l-1 1a5 5 0 0 1-7-7l1-1";
  }

  @Override
  public String url(Quote quote) {
    return quote.link();
  }

  @Override
  public Optional<ShareTemplate> template() {
    return Optional.of(ShareTemplate.of("copy:{link}"));
  }
}
