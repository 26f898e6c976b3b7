package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.fixtures.Prerequisites;
import java.io.File;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** WebKitGTK's MiniBrowser on a virtual display, which stands in for Safari. */
final class WebKit implements Engine, AutoCloseable {
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process screen;
  private final Process driver;
  private final String session;

  WebKit(Path home) throws Exception {
    Optional<File> xvfb = Browser.installed("XVFB", "Xvfb");
    Optional<File> binary = Browser.installed("WEBKITDRIVER", "WebKitWebDriver");
    Prerequisites.require(
        xvfb.isPresent() && binary.isPresent(), "WebKitWebDriver and Xvfb on PATH");
    screen =
        new ProcessBuilder(
                xvfb.orElseThrow().toString(),
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                "1000x800x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    ProcessBuilder builder =
        new ProcessBuilder(binary.orElseThrow().toString(), "--host=127.0.0.1", "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                home.toString(),
                "DISPLAY",
                ":" + screen.inputReader(UTF_8).readLine(),
                "NO_AT_BRIDGE",
                "1",
                "WEBKIT_DISABLE_COMPOSITING_MODE",
                "1"));
    driver = builder.start();
    session = start("http://127.0.0.1:" + port + "/session");
  }

  private String start(String sessions) throws Exception {
    for (int left = 100; ; left--) {
      try {
        return sessions
            + "/"
            + ((Map<?, ?>) post(sessions, Map.of("capabilities", Map.of()))).get("sessionId");
      } catch (ConnectException notYet) {
        assertThat(left).as("tries to reach WebKitWebDriver").isPositive();
        Thread.sleep(100);
      }
    }
  }

  private Object post(String url, Map<String, ?> body) throws Exception {
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofMinutes(2))
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JsonObject.parse(response.body(), Limits.defaults()).get("value");
  }

  @Override
  public void visit(String url) throws Exception {
    for (String each : List.of("about:blank", url)) {
      post(session + "/url", Map.of("url", each));
    }
  }

  @Override
  public String valueOf(String expression) throws Exception {
    return (String)
        post(
            session + "/execute/sync",
            Map.of("script", "return " + Engine.polling(expression), "args", List.of()));
  }

  @Override
  public void press(CharSequence keys) throws Exception {
    post(session + "/actions", Map.of("actions", Engine.keystrokes(keys)));
  }

  @Override
  public void close() {
    Stream.concat(driver.descendants(), Stream.of(driver.toHandle()))
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
    driver.onExit().join();
    screen.destroy();
  }
}
