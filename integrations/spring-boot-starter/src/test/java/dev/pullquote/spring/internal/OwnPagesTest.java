package dev.pullquote.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class OwnPagesTest {
  @Test
  void aPageThatIsCompressedUnaskedIsRead() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Encoding", "gzip");
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream body = new GZIPOutputStream(exchange.getResponseBody())) {
            body.write("<p>Tides turn".getBytes(UTF_8));
          }
        });
    server.start();
    StandardEnvironment environment = new StandardEnvironment();
    environment
        .getPropertySources()
        .addFirst(
            new MapPropertySource(
                "test", Map.of("local.server.port", server.getAddress().getPort())));
    try {
      assertThat(
              new OwnPages(environment, Duration.ZERO, Limits.defaults())
                  .load("/a", "")
                  .map(Source::decode))
          .hasValue("<p>Tides turn");
    } finally {
      server.stop(0);
    }
  }
}
