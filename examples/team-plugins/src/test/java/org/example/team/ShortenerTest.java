package org.example.team;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Transformer;
import dev.pullquote.testkit.TransformerContract;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ShortenerTest extends TransformerContract {
  private final FakeService service = new FakeService("https://short.example/1");

  @Override
  protected Transformer plugin() {
    return new Shortener(service.url());
  }

  @AfterEach
  void stop() {
    service.close();
  }

  @Test
  void shortensTheLinkUnlessTheServiceIsDown() {
    Quote quote = Quote.of("some words", "https://example.org/long");
    Transformer shortener = plugin();
    assertEquals("https://short.example/1", shortener.apply(quote).link());
    service.close();
    assertEquals(quote.link(), shortener.apply(quote).link());
  }
}
