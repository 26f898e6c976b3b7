package dev.pullquote.web;

import static java.util.Objects.requireNonNull;

import dev.pullquote.text.Urls;
import dev.pullquote.web.internal.routes.Router;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A {@link WebHandler} as a servlet. Map it to a path prefix, and load the script from there.
 *
 * <pre>{@code
 * context.addServlet("pullquote", new PullquoteServlet(handler)).addMapping("/pullquote/*");
 * }</pre>
 */
public final class PullquoteServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  /**
   * Half of what Tomcat and Jetty have, so that the rest can render the pages that these wait for.
   */
  private static final int MAX_WAITING_THREADS = 100;

  private static final Pattern SESSION_PARAMETER = Pattern.compile("(?i);jsessionid=[^/;]*+");

  private final transient Semaphore waitingThreads = new Semaphore(MAX_WAITING_THREADS);
  private final transient WebHandler handler;

  private final transient @Nullable Executor workers;

  /** Serves the handler on the container's threads. */
  public PullquoteServlet(WebHandler handler) {
    this.handler = requireNonNull(handler);
    workers = null;
  }

  /**
   * Serves the handler on other threads, where the registration supports that. Use this if the
   * pages come from the same server, or visits could take every thread that a page needs. A request
   * that the executor rejects gets a 503. Behind a filter that buffers or rewrites the response,
   * the container's own threads serve, 100 at most.
   */
  public PullquoteServlet(WebHandler handler, Executor workers) {
    this.handler = requireNonNull(handler);
    this.workers = requireNonNull(workers);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String raw = request.getRequestURI();
    String uri = SESSION_PARAMETER.matcher(raw).replaceAll("");
    String mount = request.getContextPath() + Urls.escape(request.getServletPath(), "/-._~");
    String url = request.getRequestURL().toString();
    String origin = url.substring(0, url.length() - raw.length());
    WebRequest described =
        WebRequest.of(
            request.getMethod(),
            origin + mount,
            uri.startsWith(mount) ? uri.substring(mount.length()) : "",
            request::getHeader,
            request.getInputStream());
    WebRequest asked =
        described.withContextPath(request.getContextPath()).withReader(request.getUserPrincipal());
    boolean headOnly = request.getMethod().equals("HEAD");
    if (workers == null || !Router.mayLoadPage(asked)) {
      send(handler.handle(asked), response, headOnly);
    } else if (request.isAsyncSupported() && writesToContainer(response)) {
      handOver(asked, request, response, workers, headOnly);
    } else if (waitingThreads.tryAcquire()) {
      try {
        send(handler.handle(asked), response, headOnly);
      } finally {
        waitingThreads.release();
      }
    } else {
      send(busy(), response, headOnly);
    }
  }

  /** A filter with a stream of its own finishes the response as soon as the servlet returns. */
  private static boolean writesToContainer(ServletResponse response) throws IOException {
    ServletResponse innermost = response;
    while (innermost instanceof ServletResponseWrapper wrapper) {
      innermost = wrapper.getResponse();
    }
    return response.getOutputStream().equals(innermost.getOutputStream());
  }

  private static WebResponse busy() {
    return WebResponse.error(503, "the server is busy").with("Retry-After", "5");
  }

  private void handOver(
      WebRequest asked,
      HttpServletRequest request,
      HttpServletResponse response,
      Executor executor,
      boolean headOnly)
      throws IOException {
    AsyncContext later = request.startAsync();
    // The handler's own limits bound its time.
    later.setTimeout(0);
    try {
      executor.execute(() -> answerLater(asked, later, response, headOnly));
    } catch (RejectedExecutionException full) {
      send(busy(), response, headOnly);
      later.complete();
    }
  }

  private void answerLater(
      WebRequest request, AsyncContext later, HttpServletResponse response, boolean headOnly) {
    try {
      send(handler.handle(request), response, headOnly);
    } catch (IOException e) {
      LoggerFactory.getLogger(PullquoteServlet.class).debug("The visitor has gone", e);
    } finally {
      later.complete();
    }
  }

  private static void send(WebResponse answer, HttpServletResponse response, boolean headOnly)
      throws IOException {
    byte[] body = answer.body();
    response.setStatus(answer.status());
    answer.headers().forEach(response::setHeader);
    if (body.length > 0) {
      response.setContentLength(body.length);
      if (!headOnly) {
        response.getOutputStream().write(body);
      }
    }
  }
}
