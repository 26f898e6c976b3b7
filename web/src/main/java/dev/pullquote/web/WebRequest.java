package dev.pullquote.web;

import java.io.InputStream;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An HTTP request, as any framework can describe it to a {@link WebHandler}. */
public final class WebRequest {
  final String method;
  final String base;
  final String path;
  final InputStream body;
  final String root;
  private final Function<String, @Nullable String> headers;

  private WebRequest(
      String method,
      String base,
      String path,
      Function<String, @Nullable String> headers,
      InputStream body,
      String root) {
    this.method = method;
    this.base = base;
    this.path = path;
    this.headers = headers;
    this.body = body;
    this.root = root;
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
    return new WebRequest(method, base, path, headers, body, "");
  }

  /** A copy for an application deployed under a path, which the {@link PageSource} is not shown. */
  public WebRequest withContextPath(String contextPath) {
    return new WebRequest(method, base, path, headers, body, contextPath);
  }

  String header(String name) {
    return Objects.toString(headers.apply(name), "");
  }
}
