package dev.pullquote.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Transformer;
import java.net.URI;
import java.net.URISyntaxException;
import org.junit.jupiter.api.Test;

/** What every {@link Transformer} that is a plugin must do. */
public abstract class TransformerContract {
  private static final String LINK = "https://example.org/a%20b?id=7#:~:text=one%2C-,two";

  /** For subclasses. */
  protected TransformerContract() {}

  /** The transformer under test. */
  protected abstract Transformer plugin();

  @Test
  final void isDiscovered() {
    assertTrue(
        PluginContract.discovered(Transformer.class).stream()
            .anyMatch(plugin().getClass()::isInstance),
        () ->
            "list "
                + plugin().getClass().getName()
                + " in META-INF/services/"
                + Transformer.class.getName());
  }

  @Test
  final void leavesTextAndALinkThatOpens() throws URISyntaxException {
    for (int seed = 0; seed < PluginContract.SAMPLES; seed++) {
      Quote quote = plugin().apply(Quote.of(new Samples(seed).words(1 + seed), LINK));
      assertFalse(quote.text().isBlank(), "there is no text left");
      assertTrue(
          quote.link().startsWith("http") && new URI(quote.link()).isAbsolute(), quote::link);
    }
  }

  @Test
  final void doesNotVouchForWordsThatThePageLacks() {
    assertFalse(
        plugin().apply(Quote.of("some words", LINK).unverified()).verified(),
        "change the quote that you are given, with withText or withLink");
  }
}
