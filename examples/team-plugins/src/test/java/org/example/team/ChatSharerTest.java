package org.example.team;

import dev.pullquote.api.ServerSharer;
import dev.pullquote.testkit.ServerSharerContract;
import org.junit.jupiter.api.AfterEach;

class ChatSharerTest extends ServerSharerContract {
  private final FakeService chat = new FakeService("ok");

  @Override
  protected ServerSharer plugin() {
    return new ChatSharer(chat.url());
  }

  @Override
  protected String lastReceived() {
    return chat.received;
  }

  @AfterEach
  void stop() {
    chat.close();
  }
}
