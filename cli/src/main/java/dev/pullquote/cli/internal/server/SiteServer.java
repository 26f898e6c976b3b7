package dev.pullquote.cli.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Json;
import dev.pullquote.web.PullquoteServlet;
import dev.pullquote.web.WebHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.server.handler.QoSHandler;

/** Jetty, with the Pullquote servlet and a site's files. */
public final class SiteServer {
  static final String MOUNT = "/pullquote";

  /** Further visitors wait in the system's queue, while idle connections are closed sooner. */
  private static final int MOST_CONNECTIONS = 2000;

  private static final long IDLE_MILLIS_WHEN_FULL = 3000;

  /** So much of a request's body is awaited with no thread. The script's are far smaller. */
  private static final int AWAITED_BYTES = 64 << 10;

  /** A larger body is read on a thread, so only this many are, of the pool's 200. */
  private static final int MOST_POSTS = 50;

  private final Server server = new Server();
  private final ServerConnector connector;

  /** The names are those of any proxy in front. */
  public SiteServer(
      String host,
      int port,
      Set<String> names,
      WebHandler handler,
      SiteFiles files,
      Limits limits) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // A file's name may have a percent sign.
    http.setUriCompliance(
        UriCompliance.DEFAULT.with("percent", UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING));
    connector = new ServerConnector(server, new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(port);
    server.addConnector(connector);
    ServletContextHandler context = new ServletContextHandler();
    FileServlet statics = new FileServlet(files, limits);
    context.addServlet(new PullquoteServlet(handler), MOUNT + "/*").setAsyncSupported(true);
    context.addServlet(statics, "/*").setAsyncSupported(true);
    context.getServletHandler().setDecodeAmbiguousURIs(true);
    Filter front =
        (request, response, chain) -> {
          String servlet = ((HttpServletRequest) request).getServletPath();
          if (!isExpected(request.getServerName(), host, names)) {
            FileServlet.refuse(
                (HttpServletResponse) response,
                421,
                "this server does not answer to that name; give it with --origin");
          } else if (servlet.equals(MOUNT) && files.isPrepared()) {
            // A folder may be prepared while it is served, and then has a script of its own.
            statics.service(request, response);
          } else {
            chain.doFilter(request, response);
          }
        };
    context.addFilter(front, "/*", EnumSet.of(DispatcherType.REQUEST)).setAsyncSupported(true);
    QoSHandler posts = new QoSHandler(context);
    posts.includeMethod("POST");
    posts.setMaxRequestCount(MOST_POSTS);
    server.setHandler(
        new EagerContentHandler(
            posts, new EagerContentHandler.RetainedContentLoaderFactory(AWAITED_BYTES, -1, false)));
    NetworkConnectionLimit connections = new NetworkConnectionLimit(MOST_CONNECTIONS, server);
    connections.setEndPointIdleTimeout(IDLE_MILLIS_WHEN_FULL);
    server.addBean(connections);
    server.setStopAtShutdown(true);
    // What Jetty refuses by itself gets a JSON reason too.
    server.setErrorHandler(
        (request, response, callback) -> {
          String reason =
              Objects.toString(request.getAttribute(ErrorHandler.ERROR_MESSAGE), "bad request");
          response.getHeaders().put("Content-Type", "application/json");
          response.write(true, UTF_8.encode(Json.write(Map.of("error", reason))), callback);
          return true;
        });
  }

  /**
   * A web page could point a name of its own at this machine, and so read what only this machine
   * should.
   */
  private static boolean isExpected(String asked, String host, Set<String> names) {
    boolean isLocal = host.matches("(?i)localhost|127\\.[\\d.]+|\\[?::1]?");
    return !isLocal
        || asked.matches("(?i)(?:.*\\.)?localhost|[\\d.]+|\\[.*]")
        || names.contains(asked.toLowerCase(Locale.ROOT));
  }

  /** Starts, and returns the address. */
  public String start() throws Exception {
    String host = connector.getHost();
    try {
      connector.open();
    } catch (IOException e) {
      throw new IOException(
          "cannot listen on "
              + host
              + " port "
              + connector.getPort()
              + " ("
              + Objects.requireNonNullElse(e.getCause(), e)
              + "); give another --port or --host",
          e);
    }
    server.start();
    return "http://"
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + connector.getLocalPort()
        + "/";
  }

  public void stop() throws Exception {
    server.stop();
  }

  public void join() throws InterruptedException {
    server.join();
  }
}
