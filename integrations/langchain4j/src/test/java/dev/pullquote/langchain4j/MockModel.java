package dev.pullquote.langchain4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pullquote.core.io.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model on this machine that first misquotes, and then does not. */
final class MockModel implements AutoCloseable {
  static final String SOURCE = "The first boat leaves the harbour at 6:15 on weekdays.";

  final List<String> asked = new CopyOnWriteArrayList<>();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  MockModel() throws IOException {
    server.createContext("/", this::answer);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1";
  }

  private void answer(HttpExchange exchange) throws IOException {
    String request = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    asked.add(request);
    String text =
        "It is early. The guide says “The first boat leaves the harbour at %s:15”."
            .formatted(asked.size() == 1 ? 7 : 6);
    boolean streams = request.matches("(?s).*\"stream\"\\s*:\\s*true.*");
    String body = reply("message", text);
    if (streams) {
      body =
          Stream.of(text.split("(?<= )"))
              .map(token -> "data: " + reply("delta", token) + "\n\n")
              .collect(Collectors.joining("", "", "data: [DONE]\n\n"));
    }
    exchange
        .getResponseHeaders()
        .add("Content-Type", streams ? "text/event-stream" : "application/json");
    exchange.sendResponseHeaders(200, 0);
    exchange.getResponseBody().write(body.getBytes(UTF_8));
    exchange.close();
  }

  private static String reply(String field, String text) {
    String end = text.endsWith("”.") ? "\"stop\"" : "null";
    return "{\"id\":\"1\",\"created\":1,\"model\":\"m\",\"choices\":[{\"index\":0,\"finish_reason\":%s,\"%s\":{\"role\":\"assistant\",\"content\":%s}}]}"
        .formatted(end, field, Json.write(text));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
