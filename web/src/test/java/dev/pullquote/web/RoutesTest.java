package dev.pullquote.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.ServerSharer;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.Principal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes and their fields, with the least of plugins. */
class RoutesTest {
  private static final String SELECTION = "'path':'/a','selectors':[{'type':'FirstWord'}]";

  private final List<String> events = new ArrayList<>();
  private final WebHandler handler =
      WebHandler.builder(
              Pullquote.builder()
                  .choose(Selector.class)
                  .choose(Matcher.class, "first-word")
                  .plugin(new FirstWord())
                  .plugin(new Chat())
                  .onOpen(quote -> events.add("open " + quote.text()))
                  .onClose(quote -> events.add("close"))
                  .onShare((quote, name) -> events.add(name))
                  .build(),
              (path, query) -> Optional.of(Source.plainText("Tides turn.")))
          .build();

  private static final class FirstWord implements Matcher {
    @Override
    public String name() {
      return "first-word";
    }

    @Override
    public boolean accepts(Locator locator) {
      return true;
    }

    @Override
    public Stream<Match> match(Locator locator, Search search) {
      return Stream.of(Match.exact(new Span(0, 5)));
    }
  }

  private final class Chat implements ServerSharer {
    @Override
    public String name() {
      return "chat";
    }

    @Override
    public String act(Quote quote, Optional<Principal> reader) throws IOException {
      String name = reader.orElseThrow(() -> new BadInputException("Sign in")).getName();
      if (name.equals("unlucky")) {
        throw new IOException("the webhook's secret address is down");
      }
      events.add(name + " " + quote.text());
      return "Posted";
    }
  }

  private String act(String reader, String fields, String... headers) {
    Map<String, String> all = new HashMap<>(Map.of("Content-Type", "application/json"));
    for (int i = 0; i < headers.length; i += 2) {
      all.put(headers[i], headers[i + 1]);
    }
    byte[] body =
        ("{'sharer':'chat'," + SELECTION + fields + "}").replace('\'', '"').getBytes(UTF_8);
    WebResponse response =
        handler.handle(
            WebRequest.of(
                    "POST", "https://e.org/pq", "/act", all::get, new ByteArrayInputStream(body))
                .withReader(reader == null ? null : () -> reader));
    return response.status() + " " + new String(response.body(), UTF_8);
  }

  @Test
  void aSharerActsForTheReaderAndItsMessageOrFailureComesBack() {
    assertThat(act("reader", "", "Origin", "https://e.org"))
        .isEqualTo("200 {\"message\":\"Posted\"}");
    assertThat(act(null, "")).isEqualTo("400 {\"error\":\"Sign in\"}");
    assertThat(act("unlucky", "")).startsWith("502").doesNotContain("secret");
    assertThat(events).containsExactly("reader Tides", "chat");
  }

  @Test
  void neitherAnotherSiteNorAnotherLinkGetsThroughToSharersAndHooks() {
    assertThat(act("reader", "", "Origin", "https://other.example")).startsWith("403");
    assertThat(act("reader", "", "Sec-Fetch-Site", "same-site")).startsWith("403");
    for (String link :
        List.of("https://other.example/a", "https://e.org/b", "https://e.org.other.example/a")) {
      String field = ",'link':'" + link + "'";
      assertThat(act("reader", field)).startsWith("400").contains("not to the page");
      assertThat(send("POST", "/event", SELECTION + ",'event':'open'" + field).status())
          .isEqualTo(400);
    }
    assertThat(events).isEmpty();
  }

  private WebResponse send(String method, String path, String fields) {
    byte[] body = ("{" + fields + "}").replace('\'', '"').getBytes(UTF_8);
    return handler.handle(
        WebRequest.of(
            method,
            "https://e.org/pq",
            path,
            Map.of("Content-Type", "application/json")::get,
            new ByteArrayInputStream(body)));
  }

  private static JsonObject json(WebResponse response) {
    return JsonObject.parse(new String(response.body(), UTF_8), Limits.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "/pullquote.js,text/javascript",
    "/pullquote-react.js,text/javascript",
    "/pullquote.css,text/css"
  })
  void servesTheScriptsAndTheStylesheet(String path, String type) {
    assertThat(send("GET", path, "").headers().get("Content-Type")).startsWith(type);
  }

  @Test
  void shareGivesTheLinksAndButtons() {
    JsonObject reply =
        json(send("POST", "/share", SELECTION + ",'url':'https://o.org/a','text':'TIDES'"));
    assertThat(Stream.of("text", "link", "precision", "verified").map(reply::get))
        .containsExactly("TIDES", "https://o.org/a", "page", true);
    assertThat(reply.string("permalink")).startsWith("https://e.org/pq/q/1/");
    assertThat(Json.write(reply.get("sharers")))
        .contains("\"name\":\"copy\"", "\"html\":\"<button");
  }

  @Test
  void eventsFireTheHooks() {
    for (String event : List.of("'open'", "'share','sharer':'copy'", "'close'")) {
      assertThat(send("POST", "/event", SELECTION + ",'event':" + event).status()).isEqualTo(204);
    }
    assertThat(events).containsExactly("open Tides", "copy", "close");
  }

  @Test
  void resolveGivesEachPassageWithItsContext() {
    assertThat(
            Json.write(
                    json(send(
                            "POST", "/resolve", "'path':'/a','passages':[[{'type':'FirstWord'}]]"))
                        .get("results"))
                .replace('"', '\''))
        .isEqualTo(
            "[{'status':'exact','start':0,'end':5,'text':'Tides','confidence':0.5,'decidedBy':'FirstWord','exact':'Tides','prefix':'','suffix':' turn.'}]");
  }

  @Test
  void aPermalinkRedirectsToItsPage() {
    String permalink = json(send("POST", "/share", SELECTION)).string("permalink");
    assertThat(send("GET", permalink.substring("https://e.org/pq".length()), "").headers())
        .containsEntry("Location", "/a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/share|'path':1|path",
        "/share|" + SELECTION + ",'before':[]|before",
        "/event|" + SELECTION + ",'event':'share'|sharer",
        "/resolve|'path':'/a'|passages"
      })
  void aWrongFieldIsNamed(String route, String fields, String field) {
    assertThat(json(send("POST", route, fields)).string("error")).contains('"' + field + '"');
  }
}
