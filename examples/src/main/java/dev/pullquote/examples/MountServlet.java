package dev.pullquote.examples;

import dev.pullquote.core.Pullquote;
import dev.pullquote.web.PageSource;
import dev.pullquote.web.PullquoteServlet;
import dev.pullquote.web.WebHandler;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.eclipse.jetty.ee10.servlet.ResourceServlet;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;

/**
 * Adds the servlet to an application under {@code /blog}, whose pages then need one tag: {@code
 * <script type="module" src="/blog/pullquote/pullquote.js"></script>}.
 */
final class MountServlet {
  private MountServlet() {}

  static Server start(Path site, int port) throws Exception {
    Pullquote pullquote =
        Pullquote.builder()
            .onShare((quote, sharer) -> System.out.println(sharer + ": " + quote.text()))
            .build();
    WebHandler handler = WebHandler.builder(pullquote, PageSource.folder(site)).build();

    ServletContextHandler application = new ServletContextHandler("/blog");
    application.setBaseResourceAsPath(site.toRealPath());
    application.addServlet(ResourceServlet.class, "/");
    application.addServlet(new PullquoteServlet(handler), "/pullquote/*");

    Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    server.setHandler(application);
    server.start();
    return server;
  }

  /** Takes a folder of pages. */
  public static void main(String[] args) throws Exception {
    start(Path.of(args[0]), 8080).join();
  }
}
