package dev.pullquote.core;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import java.util.function.Function;

final class Sharers {
  private Sharers() {}

  static Sharer named(String name) {
    return of(name, Quote::text);
  }

  static Sharer of(String name, Function<Quote, String> url) {
    return new Sharer() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public String url(Quote quote) {
        return url.apply(quote);
      }
    };
  }
}
