package dev.pullquote.systemtests;

import dev.pullquote.fixtures.LocalServer;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.sites.Preparation;
import dev.pullquote.sites.Site;
import dev.pullquote.web.PageScript;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A static host on the loopback address, with a site under /docs/ and that site's 404 page. */
final class StaticHost implements AutoCloseable {
  private final LocalServer server = new LocalServer();
  final List<String> requested = server.requested;
  volatile String policy = "";
  volatile Path folder = Path.of("nothing");

  StaticHost() {
    server.handle(
        "/",
        exchange -> {
          Path asked =
              folder.resolve(exchange.getRequestURI().getPath().replaceFirst("^/docs/|^/", ""));
          Path file =
              Stream.of(asked, asked.resolve("index.html"))
                  .filter(Files::isRegularFile)
                  .findFirst()
                  .orElse(null);
          Path sent = file != null ? file : folder.resolve("404.html");
          String ending = sent.toString().substring(sent.toString().lastIndexOf('.') + 1);
          exchange
              .getResponseHeaders()
              .add("Content-Type", TestSite.TYPES.getOrDefault(ending, "text/html"));
          exchange.getResponseHeaders().add("Cache-Control", "no-store");
          exchange.getResponseHeaders().add("Content-Security-Policy", policy);
          exchange.sendResponseHeaders(file != null ? 200 : 404, 0);
          if (Files.exists(sent)) {
            Files.copy(sent, exchange.getResponseBody());
          }
        });
  }

  String url(String address) {
    return server.url("/docs/") + address;
  }

  /** Prepares a build with what is published as its last, and then publishes it. */
  Site.Report publish(Path build) throws IOException {
    Preparation preparation = Site.in(Marked.PULLQUOTE, build).preparation().url(url(""));
    Site.Report report =
        (Files.exists(folder) ? preparation.lastBuild(URI.create(url(""))) : preparation.first())
            .run(PageScript.of(Marked.PULLQUOTE).files());
    folder = build;
    return report;
  }

  /** A link to some words of a published page. */
  String linkTo(String address, String words) throws IOException {
    return Marked.PULLQUOTE
        .healing()
        .find(Marked.PULLQUOTE.read(URI.create(url(address))), words)
        .link()
        .orElseThrow()
        .url();
  }

  @Override
  public void close() {
    server.close();
  }
}
