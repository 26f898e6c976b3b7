package dev.pullquote.web.internal.routes;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.text.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request.
 *
 * @param base the URL that the handler is mounted at
 * @param path the rest of the URL's path, still encoded
 * @param root the path that the application is deployed under
 */
public record Request(
    String method,
    String base,
    String path,
    Function<String, @Nullable String> headers,
    InputStream body,
    String root) {
  /** A header's value, or the empty string. */
  public String header(String name) {
    return Objects.toString(headers.apply(name), "");
  }

  /** The body's fields. */
  JsonObject json(Limits limits) {
    // Another site's page cannot send this type without the browser asking first.
    if (!header("Content-Type").toLowerCase(Locale.ROOT).startsWith("application/json")) {
      throw new Refusal(415, "send the body as application/json");
    }
    try {
      byte[] bytes = Inputs.read(body, limits, Limit.REQUEST_BYTES, "the request");
      return JsonObject.parse(Decoding.decodeUnicode(bytes, "the request"), limits);
    } catch (IOException e) {
      throw new BadInputException("the request's body is incomplete", e);
    }
  }
}
