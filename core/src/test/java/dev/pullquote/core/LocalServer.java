package dev.pullquote.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on the loopback address whose answers a test sets. */
final class LocalServer implements AutoCloseable {
  final List<String> requested = new CopyOnWriteArrayList<>();
  private final HttpServer server;

  LocalServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.start();
  }

  URI url(String path) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
  }

  void answer(String path, int status, byte[] body, String... headers) {
    server.createContext(
        path,
        exchange -> {
          requested.add(exchange.getRequestURI().toString());
          for (int i = 0; i < headers.length; i += 2) {
            exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
          }
          exchange.sendResponseHeaders(status, 0);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
          }
        });
  }

  void handle(String path, com.sun.net.httpserver.HttpHandler handler) {
    server.createContext(
        path,
        exchange -> {
          requested.add(exchange.getRequestURI().toString());
          handler.handle(exchange);
          exchange.close();
        });
  }

  void page(String path, String text) {
    answer(path, 200, text.getBytes(UTF_8));
  }

  void redirect(String path, Object target) {
    answer(path, 302, new byte[0], "Location", target.toString());
  }

  /** Sends the headers and then nothing. */
  void stall(String path) {
    server.createContext(path, exchange -> exchange.sendResponseHeaders(200, 0));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
