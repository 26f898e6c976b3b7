package dev.pullquote.web;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.web.internal.script.ActedByScript;

/** The {@code native} sharer, which opens the device's share sheet where the browser has one. */
@AutoService(Sharer.class)
@ActedByScript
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
  public String render(Quote quote) {
    return Buttons.of(this);
  }
}
