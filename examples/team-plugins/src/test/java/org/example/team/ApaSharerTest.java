package org.example.team;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pullquote.api.Origin;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.testkit.SharerContract;
import org.junit.jupiter.api.Test;

class ApaSharerTest extends SharerContract {
  @Override
  protected Sharer plugin() {
    return new ApaSharer();
  }

  @Test
  void leavesOutWhatThePageDoesNotState() {
    Quote quote = Quote.of("some words", "https://example.org/").withTitle("Tides");
    assertEquals("Tides. (n.d.). https://example.org/", new ApaSharer().text(quote));
    assertEquals(
        "Harbour Office. (2026). Tides. Notices. https://example.org/",
        new ApaSharer()
            .text(quote.withOrigin(new Origin("Harbour Office", "2026-05-01", "Notices"))));
  }
}
