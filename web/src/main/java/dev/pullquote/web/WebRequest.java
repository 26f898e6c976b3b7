package dev.pullquote.web;

import java.io.InputStream;
import java.security.Principal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request, as any framework can describe it to a {@link WebHandler}.
 *
 * @param base the URL that the handler is mounted at, such as {@code https://example.org/pullquote}
 * @param path the rest of the URL's path, still encoded, such as {@code /share}
 * @param headers gives a header's value by its name, or null
 * @param contextPath the path that the application is deployed under
 * @param reader who is signed in
 */
public record WebRequest(
    String method,
    String base,
    String path,
    Function<String, @Nullable String> headers,
    InputStream body,
    String contextPath,
    Optional<Principal> reader) {
  /** A request of nobody in particular, to an application at the root of its host. */
  public static WebRequest of(
      String method,
      String base,
      String path,
      Function<String, @Nullable String> headers,
      InputStream body) {
    return new WebRequest(method, base, path, headers, body, "", Optional.empty());
  }

  /** A copy for an application deployed under a path, which the {@link PageSource} is not shown. */
  public WebRequest withContextPath(String contextPath) {
    return new WebRequest(method, base, path, headers, body, contextPath, reader);
  }

  /**
   * A copy with the reader that a {@link dev.pullquote.api.ServerSharer} is given; null for none.
   */
  public WebRequest withReader(@Nullable Principal reader) {
    return new WebRequest(
        method, base, path, headers, body, contextPath, Optional.ofNullable(reader));
  }

  /** A header's value, or the empty string. */
  public String header(String name) {
    return Objects.toString(headers.apply(name), "");
  }
}
