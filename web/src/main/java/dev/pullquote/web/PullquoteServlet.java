package dev.pullquote.web;

import static java.util.Objects.requireNonNull;

import dev.pullquote.text.Urls;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * A {@link WebHandler} as a servlet. Map it to a path prefix, and load the script from there.
 *
 * <pre>{@code
 * context.addServlet("pullquote", new PullquoteServlet(handler)).addMapping("/pullquote/*");
 * }</pre>
 */
public final class PullquoteServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  private final transient WebHandler handler;

  /** Serves the handler. */
  public PullquoteServlet(WebHandler handler) {
    this.handler = requireNonNull(handler);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String uri = request.getRequestURI();
    String mount = request.getContextPath() + Urls.escape(request.getServletPath(), "/-._~");
    String url = request.getRequestURL().toString();
    String origin = url.substring(0, url.length() - uri.length());
    WebRequest described =
        WebRequest.of(
            request.getMethod(),
            origin + mount,
            uri.startsWith(mount) ? uri.substring(mount.length()) : "",
            request::getHeader,
            request.getInputStream());
    WebResponse answer = handler.handle(described.withContextPath(request.getContextPath()));
    byte[] body = answer.body();
    response.setStatus(answer.status());
    answer.headers().forEach(response::setHeader);
    if (body.length > 0) {
      response.setContentLength(body.length);
      if (!request.getMethod().equals("HEAD")) {
        response.getOutputStream().write(body);
      }
    }
  }
}
