package dev.pullquote.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Percent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  private final PrintStream standard = System.out;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @BeforeEach
  void capture() {
    System.setOut(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void restore() {
    System.setOut(standard);
  }

  private List<String> lines() {
    return printed.toString(UTF_8).lines().toList();
  }

  @Test
  void sharesWithHooks() {
    ShareWithHooks.main(new String[0]);
    assertThat(lines())
        .hasSize(4)
        .containsSubsequence("opened: Nobody remembers a…", "shared by twitter", "closed");
    assertThat(Percent.decode(lines().get(2)))
        .endsWith("books#:~:text=Nobody%20remembers%20a%20whole%20book%2E");
  }

  @Test
  void verifiesCitations() throws IOException {
    VerifyCitations.main(
        new String[] {
          "It says \"The words are the address\" and “**ink** stays where it is not put”, but not `\"this\"`.\n> Links last for ever",
          "article.html",
          "https://e.org/a"
        });
    assertThat(lines())
        .containsExactly(
            "VERBATIM “The words are the address”: https://e.org/a#moving:~:text=The%20words%20are%20the%20address",
            "ALTERED “Ink stays where it is put”: https://e.org/a#moving:~:text=Ink%20stays%20where%20it%20is%20put",
            "in no source: Links last for ever");
  }

  @Test
  void verifiesCitedText() {
    VerifyCitedText.main(
        new String[] {
          "The ferry leaves at nine every day.",
          "https://e.org/a",
          "The ferry leaves at nine",
          "Dogs go free"
        });
    assertThat(lines()).hasSize(2).endsWith("not found: Dogs go free");
    assertThat(lines().get(0)).startsWith("https://e.org/a#:~:text=The%20ferry");
  }

  @Test
  void reanchors(@TempDir Path folder) throws IOException {
    Path annotations =
        Files.writeString(
            folder.resolve("a.json"),
            """
        [{"id": "a", "bodyValue": "True", "target": {"selector": {"type": "TextQuoteSelector", "exact": "A pointer that counts letters is lost after the first correction"}}},
         {"id": "b", "target": {"selector": {"type": "TextQuoteSelector", "exact": "This was deleted long ago"}}}]""");
    Reanchor.main(new String[] {"article.html", annotations.toString()});
    assertThat(lines()).startsWith("a [CHANGED]", "b [GONE]");
    assertThat(String.join("", lines()))
        .contains("A pointer that counts characters", "\"True\"", "deleted long ago");
  }

  @Test
  void mountsTheServletUnderAContextPath() throws Exception {
    Server server = MountServlet.start(Path.of("."), 0);
    try {
      String body =
          "{\"path\":\"/blog/article.html\",\"selectors\":{\"type\":\"TextQuoteSelector\",\"exact\":\"The words are the address\"}}";
      HttpClient client = HttpClient.newHttpClient();
      String reply =
          client
              .send(
                  HttpRequest.newBuilder(server.getURI().resolve("/blog/pullquote/share"))
                      .header("Content-Type", "application/json")
                      .POST(HttpRequest.BodyPublishers.ofString(body))
                      .build(),
                  HttpResponse.BodyHandlers.ofString())
              .body();
      URI permalink = URI.create(reply.replaceFirst(".*\"permalink\":\"([^\"]+).*", "$1"));
      assertThat(
              client
                  .send(
                      HttpRequest.newBuilder(permalink).build(),
                      HttpResponse.BodyHandlers.discarding())
                  .headers()
                  .firstValue("Location"))
          .hasValue("/blog/article.html#moving:~:text=The%20words%20are%20the%20address");
    } finally {
      server.stop();
    }
  }
}
