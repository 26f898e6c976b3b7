package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands in for the shortener and the chat of {@code examples/team-plugins}. */
final class TeamServices implements AutoCloseable {
  static final String SHORT = "https://short.example/1";

  final List<String> posts = new CopyOnWriteArrayList<>();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  TeamServices() throws IOException {
    server.createContext(
        "/",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          if (exchange.getRequestURI().getPath().equals("/chat")) {
            posts.add(body);
          }
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(SHORT.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
  }

  Map<String, String> environment() {
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    return Map.of("SHORTENER_URL", url + "/short", "CHAT_URL", url + "/chat");
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
