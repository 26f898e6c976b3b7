package dev.pullquote.web.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.core.io.Json;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** An HTTP response. Immutable. */
public final class Response {
  private final int status;
  private final Map<String, String> headers;
  private final byte[] body;

  private Response(int status, Map<String, String> headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  static Response empty(int status) {
    return new Response(
        status,
        Map.of("X-Content-Type-Options", "nosniff", "Cache-Control", "no-cache"),
        new byte[0]);
  }

  static Response of(int status, String contentType, byte[] body) {
    return new Response(status, empty(status).with("Content-Type", contentType).headers, body);
  }

  static Response json(int status, Object value) {
    return of(status, "application/json", Json.write(value).getBytes(UTF_8));
  }

  public static Response error(int status, String reason) {
    return json(status, Map.of("error", reason));
  }

  public Response with(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Response(status, Collections.unmodifiableMap(more), body);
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
