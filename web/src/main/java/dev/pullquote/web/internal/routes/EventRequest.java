package dev.pullquote.web.internal.routes;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.JsonObject;

/**
 * What a reader did. It brings its selection again, which is what keeps the server free of
 * sessions.
 *
 * @param sharer the one chosen, or the empty string
 */
record EventRequest(Kind kind, String sharer, ShareRequest selection) {
  enum Kind {
    OPEN,
    CLOSE,
    SHARE
  }

  static EventRequest of(JsonObject json, Limits limits) {
    Kind kind =
        switch (json.string("event")) {
          case "open" -> Kind.OPEN;
          case "close" -> Kind.CLOSE;
          case "share" -> Kind.SHARE;
          default ->
              throw new BadInputException("the field \"event\" must be open, close or share");
        };
    return new EventRequest(
        kind, kind == Kind.SHARE ? json.string("sharer") : "", ShareRequest.of(json, limits));
  }
}
