package org.example.team;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Transformer;
import java.io.IOException;

/** Posts each link to the service at {@code SHORTENER_URL}, which answers with a short one. */
public final class Shortener implements Transformer.OfQuote {
  private final String service;

  /** For {@link java.util.ServiceLoader}. */
  public Shortener() {
    this(System.getenv().getOrDefault("SHORTENER_URL", ""));
  }

  Shortener(String service) {
    this.service = service;
  }

  @Override
  public Quote apply(Quote quote) {
    try {
      // The link of a quote that is not verified may be a visitor's own.
      boolean isWanted = !service.isEmpty() && quote.verified();
      return isWanted ? quote.withLink(Services.post(service, quote.link()).strip()) : quote;
    } catch (IOException e) {
      System.getLogger("shortener").log(System.Logger.Level.WARNING, "The link stays long", e);
      return quote;
    }
  }
}
