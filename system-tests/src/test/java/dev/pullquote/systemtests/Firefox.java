package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.fixtures.Prerequisites;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The installed Firefox, headless and unable to look up any host, driven over WebDriver BiDi. */
final class Firefox implements Engine, AutoCloseable {
  private static final String LISTENING = "WebDriver BiDi listening on ";

  private final Process process;
  private final WebSocket socket;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final String tab;

  Firefox(Path profile) throws Exception {
    Optional<File> binary = Browser.installed("FIREFOX", "firefox-esr", "firefox");
    Prerequisites.require(binary.isPresent(), "firefox-esr on PATH");
    Files.writeString(
        profile.resolve("user.js"),
        """
        user_pref("network.dns.disabled", true);
        user_pref("network.trr.mode", 5);
        user_pref("network.captive-portal-service.enabled", false);
        user_pref("network.connectivity-service.enabled", false);
        user_pref("ui.primaryPointerCapabilities", 6);
        """);
    ProcessBuilder builder =
        new ProcessBuilder(
                binary.orElseThrow().toString(),
                "--headless",
                "--no-remote",
                "--profile",
                profile.toString(),
                "--remote-debugging-port",
                "0")
            .redirectErrorStream(true);
    builder.environment().put("HOME", profile.toString());
    process = builder.start();
    String address =
        process
            .inputReader(UTF_8)
            .lines()
            .filter(line -> line.startsWith(LISTENING))
            .findFirst()
            .orElseThrow()
            .substring(LISTENING.length());
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create(address + "/session"), new Receiver())
            .get();
    send("session.new", Map.of("capabilities", Map.of()));
    tab = (String) send("browsingContext.create", Map.of("type", "tab")).get("context");
  }

  private final class Receiver implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      message.append(part);
      if (last) {
        messages.add(message.toString());
        message.setLength(0);
      }
      return WebSocket.Listener.super.onText(from, part, last);
    }
  }

  private Map<?, ?> send(String method, Map<String, ?> parameters) throws Exception {
    socket
        .sendText(Json.write(Map.of("id", 1, "method", method, "params", parameters)), true)
        .get();
    JsonObject reply =
        JsonObject.parse(
            requireNonNull(messages.poll(2, TimeUnit.MINUTES), method), Limits.defaults());
    assertThat(reply.get("message")).as(method).isNull();
    return (Map<?, ?>) reply.get("result");
  }

  @Override
  public void visit(String url) throws Exception {
    for (String each : List.of("about:blank", url)) {
      send("browsingContext.navigate", Map.of("context", tab, "url", each, "wait", "complete"));
    }
  }

  @Override
  public String valueOf(String expression) throws Exception {
    String script = Engine.polling(expression);
    Map<?, ?> outcome =
        send(
            "script.evaluate",
            Map.of("expression", script, "target", Map.of("context", tab), "awaitPromise", true));
    assertThat(outcome.get("exceptionDetails")).as(expression).isNull();
    return (String) ((Map<?, ?>) outcome.get("result")).get("value");
  }

  @Override
  public void press(CharSequence keys) throws Exception {
    send("input.performActions", Map.of("context", tab, "actions", Engine.keystrokes(keys)));
  }

  /** Presses the mouse at one side of an element or a range, and releases it at the other. */
  void dragAcross(String target, int inset) throws Exception {
    String[] box =
        valueOf(
                "((box) => [box.left, box.right, box.top + box.height / 2].map(Math.round))("
                    + target
                    + "?.getBoundingClientRect())")
            .split(",", -1);
    int y = Integer.parseInt(box[2]);
    List<Map<String, ?>> actions =
        List.of(
            Map.of("type", "pointerMove", "x", Integer.parseInt(box[0]) + inset, "y", y),
                Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerMove", "x", Integer.parseInt(box[1]) - inset, "y", y),
                Map.of("type", "pointerUp", "button", 0));
    send(
        "input.performActions",
        Map.of(
            "context",
            tab,
            "actions",
            List.of(Map.of("type", "pointer", "id", "mouse", "actions", actions))));
  }

  @Override
  public void close() {
    socket.abort();
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
