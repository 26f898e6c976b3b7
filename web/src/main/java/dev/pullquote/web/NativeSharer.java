package dev.pullquote.web;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import java.util.Optional;

/** The {@code native} sharer, which opens the device's share sheet where the browser has one. */
@AutoService(Sharer.class)
public final class NativeSharer implements Sharer {
  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public NativeSharer() {}

  @Override
  public String name() {
    return "native";
  }

  @Override
  public String label() {
    return "Share with an app";
  }

  @Override
  public String icon() {
    return "M12 15V3M8 7l4-4 4 4M5 12v8h14v-8";
  }

  @Override
  public String url(Quote quote) {
    return quote.link();
  }

  @Override
  public Optional<ShareTemplate> template() {
    return Optional.of(ShareTemplate.of("share:{link}"));
  }
}
