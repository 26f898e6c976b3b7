package org.example.team;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ServerSharer;
import java.io.IOException;
import java.security.Principal;
import java.util.Optional;

/** Posts a passage, in the reader's name, to the chat at {@code CHAT_URL}. */
public final class ChatSharer implements ServerSharer {
  private final String webhook;

  /** For {@link java.util.ServiceLoader}. */
  public ChatSharer() {
    this(System.getenv().getOrDefault("CHAT_URL", ""));
  }

  ChatSharer(String webhook) {
    this.webhook = webhook;
  }

  @Override
  public String name() {
    return "chat";
  }

  @Override
  public String label() {
    return "Post to our chat";
  }

  @Override
  public boolean active(Quote quote) {
    return !webhook.isEmpty() && quote.verified();
  }

  @Override
  public String act(Quote quote, Optional<Principal> reader) throws IOException {
    String name = reader.orElseThrow(() -> new BadInputException("Sign in to post")).getName();
    Services.post(webhook, name + " shared " + quote.quoted() + " " + quote.link());
    return "Posted to the chat";
  }
}
