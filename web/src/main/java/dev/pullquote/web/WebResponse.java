package dev.pullquote.web;

import dev.pullquote.web.internal.routes.Response;
import java.util.Map;

/** What a {@link WebHandler} answers. Immutable. */
public final class WebResponse {
  private final Response response;

  WebResponse(Response response) {
    this.response = response;
  }

  /** The status code. */
  public int status() {
    return response.status();
  }

  /** The headers, apart from the length. */
  public Map<String, String> headers() {
    return response.headers();
  }

  /** A copy of the body. */
  public byte[] body() {
    return response.body();
  }
}
