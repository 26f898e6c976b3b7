package org.example.bluesky;

import dev.pullquote.api.Sharer;
import dev.pullquote.testkit.SharerContract;

class BlueskySharerTest extends SharerContract {
  @Override
  protected Sharer plugin() {
    return new BlueskySharer();
  }
}
