package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.web.PageScript;
import dev.pullquote.web.PullquoteServlet;
import dev.pullquote.web.WebHandler;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;

/**
 * A site with the servlet, under a strict Content-Security-Policy, whose files a test sets. Paths
 * under /lax have no policy, and those that start with /latest redirect to the script under
 * /static.
 */
final class TestSite {
  static final String TAG = "<script type=module src=/pullquote/pullquote.js></script>";

  private static final String POLICY =
      "default-src 'none'; script-src 'self' 'nonce-test'; style-src 'self'; connect-src 'self'; frame-src 'self'; require-trusted-types-for 'script'";

  static final Map<String, String> TYPES =
      Map.of(
          "js",
          "text/javascript",
          "css",
          "text/css",
          "json",
          "application/json",
          "bin",
          "application/octet-stream");

  final Map<String, String> files = new ConcurrentHashMap<>();
  final List<String> events = new CopyOnWriteArrayList<>();
  private final Server server =
      new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

  /** Each request to the servlet that is a POST, by its path. */
  final List<String> posts = new CopyOnWriteArrayList<>();

  /** With hooks and a sharer that only Java can render. */
  TestSite() throws Exception {
    this(TestSite::withJava, UnaryOperator.identity());
  }

  private Pullquote withJava() {
    Sharer notes =
        new Sharer() {
          @Override
          public String name() {
            return "notes";
          }

          @Override
          public String url(Quote quote) {
            return "#noted=" + Percent.encode(quote.text());
          }

          @Override
          public String render(Quote quote) {
            return "<button type=button aria-label=Notes data-text='"
                + Percent.encode(quote.text())
                + "'></button>";
          }

          @Override
          public void action(Quote quote) {
            events.add("action " + quote.text());
          }
        };
    return Pullquote.builder()
        .heal(false)
        .plugin(notes)
        .onOpen(quote -> events.add("open " + quote.text()))
        .onClose(quote -> events.add("close"))
        .onShare((quote, sharer) -> events.add("share " + sharer))
        .build();
  }

  TestSite(Function<TestSite, Pullquote> facade, UnaryOperator<WebHandler.Builder> handler)
      throws Exception {
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(
        new PullquoteServlet(
            handler
                .apply(
                    WebHandler.builder(
                        facade.apply(this),
                        (path, query) -> Optional.ofNullable(files.get(path)).map(Source::html)))
                .build()),
        "/pullquote/*");
    context.addFilter(
        (request, response, chain) -> {
          if (request instanceof HttpServletRequest http && http.getMethod().equals("POST")) {
            posts.add(http.getRequestURI());
          }
          chain.doFilter(request, response);
        },
        "/*",
        EnumSet.of(jakarta.servlet.DispatcherType.REQUEST));
    context.addServlet(
        new HttpServlet() {
          @Override
          protected void doGet(HttpServletRequest request, HttpServletResponse response)
              throws IOException {
            String path = request.getRequestURI();
            if (path.startsWith("/latest")) {
              response.sendRedirect("/static/pullquote.js");
              return;
            } else if (!path.startsWith("/lax")) {
              response.setHeader("Content-Security-Policy", POLICY);
            }
            response.setHeader("Access-Control-Allow-Origin", "*");
            String ending = path.substring(path.lastIndexOf('.') + 1);
            response.setContentType(TYPES.getOrDefault(ending, "text/html") + "; charset=utf-8");
            response.getWriter().write(files.getOrDefault(path, ""));
          }
        },
        "/*");
    server.setHandler(context);
    server.start();
  }

  /** With a servlet that has nothing to add, and the script as files under /static. */
  static TestSite plain() throws Exception {
    TestSite site = new TestSite(unused -> Marked.PULLQUOTE, UnaryOperator.identity());
    site.write("/static/", PageScript.of(Marked.PULLQUOTE));
    return site;
  }

  void write(String folder, PageScript script) {
    script.files().forEach((name, text) -> files.put(folder + name, text));
  }

  /** Serves a built site's text files under a path. */
  void mount(Path built, String path) throws IOException {
    try (Stream<Path> all = Files.walk(built)) {
      for (Path file :
          all.filter(each -> each.toString().matches(".*\\.(html|js|css|json)")).toList()) {
        files.put(path + built.relativize(file), Files.readString(file));
      }
    }
  }

  String url(String path) {
    return "http://127.0.0.1:" + server.getURI().getPort() + path;
  }

  /** Sets the page at /page, and returns its address. */
  String page(String head, String body) {
    files.put(
        "/site.css",
        "body{margin:0;font:16px/24px sans-serif}main{padding:120px 200px 900px}.box{height:100px;overflow:auto}.box p{margin:50px 0 400px}.corner{position:absolute;top:0;left:0}");
    files.put(
        "/page",
        "<!doctype html><html lang=en><title>Title</title><link rel=stylesheet href=/site.css>"
            + head
            + "<main>"
            + body
            + "</main>");
    return url("/page");
  }

  static String resource(String name) throws IOException {
    try (InputStream in = TestSite.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  void stop() throws Exception {
    server.stop();
  }
}
