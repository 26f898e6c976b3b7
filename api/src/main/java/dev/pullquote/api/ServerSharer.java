package dev.pullquote.api;

import java.io.IOException;
import java.security.Principal;
import java.util.Optional;

/** A sharer that acts on the server, as by posting to a team's chat. */
public interface ServerSharer extends Sharer {
  /**
   * Shares the quote, and returns a message that the reader is shown.
   *
   * @param reader who is signed in, if anyone is
   * @throws BadInputException to refuse, with a message that the reader is shown
   * @throws IOException if it fails; that is logged, and the reader is only told that it failed
   */
  String act(Quote quote, Optional<Principal> reader) throws IOException;

  /** By default only for words that the page has, so that a visitor cannot send any they like. */
  @Override
  default boolean active(Quote quote) {
    return quote.verified();
  }

  @Override
  default Kind kind() {
    return Kind.ACT;
  }

  @Override
  default String url(Quote quote) {
    return quote.link();
  }
}
