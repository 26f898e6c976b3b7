package dev.pullquote.web;

import dev.pullquote.web.internal.routes.Request;
import java.io.InputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An HTTP request, as any framework can describe it to a {@link WebHandler}. */
public final class WebRequest {
  final Request request;

  private WebRequest(Request request) {
    this.request = request;
  }

  /**
   * Describes a request.
   *
   * @param base the URL that the handler is mounted at, such as {@code
   *     https://example.org/pullquote}
   * @param path the rest of the URL's path, still encoded, such as {@code /share}
   * @param headers gives a header's value by its name, or null
   */
  public static WebRequest of(
      String method,
      String base,
      String path,
      Function<String, @Nullable String> headers,
      InputStream body) {
    return new WebRequest(new Request(method, base, path, headers, body, ""));
  }

  /** A copy for an application deployed under a path, which the {@link PageSource} is not shown. */
  public WebRequest withContextPath(String contextPath) {
    return new WebRequest(
        new Request(
            request.method(),
            request.base(),
            request.path(),
            request.headers(),
            request.body(),
            contextPath));
  }
}
