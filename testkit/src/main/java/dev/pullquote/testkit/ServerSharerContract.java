package dev.pullquote.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ServerSharer;
import java.io.IOException;
import java.security.Principal;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What every {@link ServerSharer} must do. Point the plugin at a stand-in for its service. */
public abstract class ServerSharerContract extends SharerContract {
  private static final Optional<Principal> READER = Optional.of(() -> "reader");

  /** For subclasses. */
  protected ServerSharerContract() {}

  @Override
  protected abstract ServerSharer plugin();

  /** The text that the stand-in for the service was last sent. */
  protected abstract String lastReceived();

  @Test
  final void passesTextOnAsTextAndAnswersWithAMessage() throws IOException {
    for (int seed = 0; seed < SAMPLES / 10; seed++) {
      Quote quote = Quote.of(new Samples(seed).words(8), "https://example.org/a#:~:text=b");
      assertFalse(plugin().act(quote, READER).isBlank(), "give the reader a message");
      String received = lastReceived();
      assertTrue(
          received.contains(quote.text()) && received.contains(quote.link()),
          () -> "the service got " + received);
    }
  }

  @Test
  final void actsForNobodyOrRefusesWithAReason() throws IOException {
    String message;
    try {
      message = plugin().act(Quote.of("some words", "https://example.org/"), Optional.empty());
    } catch (BadInputException refusal) {
      message = Objects.toString(refusal.getMessage(), "");
    }
    assertFalse(message.isBlank(), "a visitor who is not signed in needs a message too");
  }
}
