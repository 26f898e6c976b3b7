package dev.pullquote.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.core.io.Json;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** What a {@link WebHandler} answers. Immutable. */
public final class WebResponse {
  private final int status;
  private final Map<String, String> headers;
  private final byte[] body;

  private WebResponse(int status, Map<String, String> headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** One without a body. */
  public static WebResponse empty(int status) {
    return new WebResponse(
        status,
        Map.of("X-Content-Type-Options", "nosniff", "Cache-Control", "no-cache"),
        new byte[0]);
  }

  /** One with a body. */
  public static WebResponse of(int status, String contentType, byte[] body) {
    return new WebResponse(
        status, empty(status).with("Content-Type", contentType).headers, body.clone());
  }

  /** One with maps, lists, strings and numbers as JSON. */
  public static WebResponse json(int status, Object value) {
    return of(status, "application/json", Json.write(value).getBytes(UTF_8));
  }

  /** One with {@code {"error": reason}}. */
  public static WebResponse error(int status, String reason) {
    return json(status, Map.of("error", reason));
  }

  /** A copy with one more header. */
  public WebResponse with(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new WebResponse(status, Collections.unmodifiableMap(more), body);
  }

  /** The status code. */
  public int status() {
    return status;
  }

  /** The headers, apart from the length. */
  public Map<String, String> headers() {
    return headers;
  }

  /** A copy of the body. */
  public byte[] body() {
    return body.clone();
  }
}
