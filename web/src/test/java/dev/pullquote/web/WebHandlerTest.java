package dev.pullquote.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.fixtures.LocalServer;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.fixtures.Prerequisites;
import dev.pullquote.fixtures.RandomPages;
import dev.pullquote.web.internal.pages.Address;
import dev.pullquote.web.internal.permalinks.Permalink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebHandlerTest {
  private static final String BASE = "https://site.example/pq";
  private static final String WORDS = "A good link ends the search <now> & for \"all\"";
  private static final String HTML =
      "<html lang=en><title>T &lt;i&gt;</title><p>First things first. A good link ends the search &lt;now&gt; &amp; for \"all\". Last things last.<aside>Posted by a visitor</aside>";

  @TempDir Path top;
  private Path folder;
  private WebHandler handler;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectory(top.resolve("site"));
    Files.writeString(folder.resolve("a b.html"), HTML);
    handler = WebHandler.builder(Marked.PULLQUOTE, PageSource.folder(folder)).build();
  }

  private WebResponse send(String method, String path, String body, Map<String, String> headers) {
    return handler.handle(
        WebRequest.of(
            method, BASE, path, headers::get, new ByteArrayInputStream(body.getBytes(UTF_8))));
  }

  private WebResponse get(String url, String agent) {
    return send("GET", url.substring(BASE.length()), "", Map.of("User-Agent", agent));
  }

  private WebResponse post(String route, String body) {
    return send("POST", route, body, Map.of("Content-Type", "application/json"));
  }

  private WebResponse share(String path, String words) {
    return post(
        "/share",
        Json.write(
            Map.of(
                "path", path, "selectors", Locator.of("TextQuoteSelector").with("exact", words))));
  }

  private static String text(WebResponse response) {
    return new String(response.body(), UTF_8);
  }

  private static JsonObject json(WebResponse response) {
    return JsonObject.parse(text(response), Limits.defaults());
  }

  private String permalink() {
    return json(share("/a%20b.html?id=7", WORDS)).string("permalink");
  }

  private static String hrefOf(WebResponse response, String sharer) {
    Map<?, ?> button =
        ((List<?>) json(response).get("sharers"))
            .stream()
                .map(Map.class::cast)
                .filter(each -> sharer.equals(each.get("name")))
                .findFirst()
                .orElseThrow();
    return Percent.decode(Jsoup.parse((String) button.get("html")).expectFirst("a").attr("href"));
  }

  @Test
  void onlySharersThatCannotCarryTheQuoteGetThePermalinkUnlessSet() {
    WebResponse reply = share("/a%20b.html", WORDS);
    assertThat(hrefOf(reply, "facebook")).endsWith(json(reply).string("permalink"));
    assertThat(hrefOf(reply, "twitter"))
        .contains("https://site.example/a%20b.html#:~:text=A%20good");
    handler =
        WebHandler.builder(Marked.PULLQUOTE, PageSource.folder(folder))
            .origin("https://www.example/")
            .permalinks(WebHandler.Permalinks.ALWAYS)
            .build();
    assertThat(hrefOf(share("/a%20b.html", WORDS), "twitter"))
        .contains("https://www.example/pq/q/2/");
  }

  @Test
  void textThatTheServerLacksGetsAnUnverifiedLinkAndNoPermalink() {
    JsonObject reply = json(share("/a%20b.html", "Added by a script"));
    assertThat(reply.get("verified")).isEqualTo(false);
    assertThat(reply.get("permalink")).isNull();
    assertThat(reply.string("link"))
        .isEqualTo("https://site.example/a%20b.html#:~:text=Added%20by%20a%20script");
  }

  @Test
  void aPermalinkFollowsEditsAndFallsBackToThePage() throws IOException {
    String permalink = permalink();
    assertThat(get(permalink, "Mozilla").headers().get("Location"))
        .startsWith("/a%20b.html?id=7#:~:text=A%20good%20link");
    Files.writeString(folder.resolve("a b.html"), HTML.replace("good", "useful"));
    assertThat(get(permalink, "Mozilla"))
        .returns(302, WebResponse::status)
        .satisfies(
            response ->
                assertThat(response.headers().get("Location")).contains("A%20useful%20link"));
    Files.writeString(folder.resolve("a b.html"), "<p>First things first. Last things last.");
    assertThat(get(permalink, "Twitterbot/1.0").headers().get("Location"))
        .matches("/a%20b\\.html\\?id=7#q3\\w+:~:text=A%20good%20link.*");
    // A fragment of its own keeps a browser from following the permalink's old directive.
    Files.writeString(folder.resolve("a b.html"), "<p>A good link ends here.");
    assertThat(get(permalink, "Mozilla").headers().get("Location"))
        .contains("#q3")
        .endsWith("%22all%22");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lockers are rented for thirty days at the fair.",
        "Lockers by the northern entrance are rented for thirty days at the fair, and must be emptied before the last evening."
      })
  void aPermalinkFindsASentenceThatMovedAndLostAWord(String sentence) throws IOException {
    String before = "<p>Visitors may leave their coats with the porter by the gate. ";
    String after = " Keys that are lost cost two crowns, payable in the office.";
    Page old = Marked.read(before + sentence + after);
    String permalink =
        BASE
            + Permalink.of(
                    Marked.PULLQUOTE,
                    Address.parse("/a%20b.html"),
                    old,
                    Marked.PULLQUOTE.find(old, sentence).span().orElseThrow())
                .path(Permalink.PAGE);
    for (String lost : List.of("are ", "thirty ", "days ")) {
      String now = sentence.replace(lost, "");
      String html =
          before + after + "<p>Dogs stay outside the halls. " + now + " Stalls close at six.";
      Files.writeString(folder.resolve("a b.html"), html);
      String location = get(permalink, "Mozilla").headers().get("Location");
      assertThat(location).contains("-changed:~:");
      assertThat(Marked.PULLQUOTE.follow(Marked.read(html), location).text()).hasValue(now);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/a%20b.html?token=abc,https://site.example/a%20b.html,''",
    "/a%20b.html?id=7&utm_source=x&fbclid=y,,?id=7",
    "/a%20b.html,https://site.example/a%20b.html?utm_source=mine,?utm_source=mine"
  })
  void aPermalinkHoldsNothingThatTheSharedAddressLeavesOut(String path, String url, String query) {
    Map<String, Object> request =
        new HashMap<>(
            Map.of(
                "path", path, "selectors", Locator.of("TextQuoteSelector").with("exact", WORDS)));
    request.put("url", url);
    JsonObject reply = json(post("/share", Json.write(request)));
    assertThat(reply.string("link")).startsWith("https://site.example/a%20b.html" + query + "#");
    assertThat(get(reply.string("permalink"), "").headers().get("Location"))
        .startsWith("/a%20b.html" + query + "#");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"s.css", "/s.css", "https://site.example/s.css", "//site.example:443/s.css?v=2"})
  void aStylesheetOfTheSiteIsReadAndReadAgainWhenItChanges(String href) throws IOException {
    Files.writeString(
        folder.resolve("p.html"),
        "<link rel=stylesheet href='" + href + "'><p>one <i>two</i> three");
    for (String css : List.of("i{display:none}", "i{color:red}", "i{display: none}")) {
      Files.writeString(folder.resolve("s.css"), css);
      for (int again = 0; again < 2; again++) {
        assertThat(json(share("/p.html", "one two three")).string("text"))
            .isEqualTo(css.contains("none") ? "one three" : "one two three");
      }
    }
  }

  @Test
  void aPermalinkToARemovedPageLeadsToTheSitesOwnAnswer() throws IOException {
    String permalink = permalink();
    Files.delete(folder.resolve("a b.html"));
    assertThat(get(permalink, "Mozilla").headers()).containsEntry("Location", "/a%20b.html?id=7");
    assertThat(text(send("GET", "/q/1/cut", "", Map.of("Accept", "text/html,*/*"))))
        .startsWith("Sorry: the permalink is damaged");
  }

  @Test
  void onlyAllowedOriginsMayPost() {
    handler =
        WebHandler.builder(Marked.PULLQUOTE, PageSource.folder(folder))
            .allowedOrigins("https://static.example:443/")
            .build();
    assertThat(
            Stream.of("https://static.example", "https://other.example")
                .map(
                    origin ->
                        send("OPTIONS", "/share", "", Map.of("Origin", origin))
                            .headers()
                            .get("Access-Control-Allow-Origin")))
        .containsExactly("https://static.example", null);
  }

  @ParameterizedTest
  @CsvSource({
    "/posts/**,/posts,200",
    "/posts/**,/posts/a/b,200",
    "/posts/**,/postscript,404",
    "/posts/*.html,/posts/a/b.html,404",
    "/posts/*.html,/posts/axhtml,404",
    "/é/{id},/%C3%A9/7,200",
    "/posts/**,/posts%2F..%2Fadmin,400"
  })
  void onlyPublicPathsAreRead(String pattern, String path, int status) {
    handler =
        WebHandler.builder(Marked.PULLQUOTE, (any, query) -> Optional.of(Source.html(HTML)))
            .publicPaths(pattern)
            .build();
    assertThat(share(path, WORDS).status()).isEqualTo(status);
  }

  @Test
  void aPermalinkOfVersion1KeepsOpening() {
    String stored =
        BASE
            + "/q/1/awoxOQoxMApGaXJzdCB0aGluZ3MgZmlyc3QuCkEgZ29vZCBsaW5rIGVuZHMgdGhlIHNlYXJjaCA8bm93PiAmIGZvciAiYWxsIgoKLiBMYXN0IHRoaW5ncyBsYXN0LgppZD03/a%20b.html";
    assertThat(get(stored, "").headers().get("Location"))
        .startsWith("/a%20b.html?id=7#:~:text=A%20good%20link");
  }

  @Property(seed = "15", tries = 300)
  void aPermalinkLandsWhereTheDirectLinkDoes(@ForAll long seed) {
    String html = RandomPages.html(new Random(seed), 300);
    handler =
        WebHandler.builder(Marked.PULLQUOTE, (path, query) -> Optional.of(Source.html(html)))
            .build();
    Page page = Marked.read(html);
    int start = page.text().indexOf(' ', new Random(seed).nextInt(page.text().length() / 2)) + 1;
    Span span =
        new Span(start, page.text().indexOf(' ', start + 1 + new Random(seed).nextInt(150)));
    JsonObject reply =
        json(
            post(
                "/share",
                Json.write(
                    Map.of("path", "/p", "selectors", Marked.PULLQUOTE.describe(page, span)))));
    if (reply.has("permalink")) {
      assertThat(
              "https://site.example" + get(reply.string("permalink"), "").headers().get("Location"))
          .isEqualTo(reply.string("link"));
    }
  }

  @Test
  void aCrawlerGetsTheQuoteAsTextAndACard() throws IOException {
    Document preview = Jsoup.parse(text(get(permalink(), "facebookexternalhit/1.1")));
    assertThat(preview.select("[property=og:description]").attr("content"))
        .isEqualTo("“" + WORDS + "”");
    assertThat(preview.title()).isEqualTo("T <i>");
    assertThat(preview.select("now, i")).isEmpty();
    Prerequisites.require(!preview.select("[property=og:image]").isEmpty(), "fonts");
    var card =
        ImageIO.read(
            new ByteArrayInputStream(
                get(preview.select("[property=og:image]").attr("content"), "").body()));
    assertThat(List.of(card.getWidth(), card.getHeight())).containsExactly(1200, 630);
    assertThat(IntStream.of(card.getRGB(88, 56, 1024, 400, null, 0, 1024)).distinct().count())
        .isGreaterThan(10);
  }

  @Test
  void withoutAFontThereAreTagsAlone() throws IOException {
    String undrawable = "\udb80\udc00\udb80\udc01";
    Files.writeString(folder.resolve("p.html"), "<p>" + undrawable);
    assertThat(text(get(json(share("/p.html", undrawable)).string("permalink"), "LinkedInBot/1.0")))
        .contains("og:description", "\"summary\"")
        .doesNotContain("og:image");
  }

  @Test
  void wordsInAPermalinkAreNeverShown() {
    assertThat(text(get(forged("A good link ENDS the search <now> & for \"ill\""), "Slackbot")))
        .contains("for &quot;all&quot;")
        .doesNotContain("ENDS", "ill&");
    assertThat(get(forged("The site admits to everything"), "Slackbot").status()).isEqualTo(302);
    assertThat(get(forged("Posted by a visitor"), "Slackbot").status()).isEqualTo(200);
    handler =
        WebHandler.builder(
                Pullquote.builder().scope("aside ~ *").build(), PageSource.folder(folder))
            .build();
    assertThat(get(forged("Posted by a visitor"), "Slackbot").status()).isEqualTo(302);
  }

  private static String forged(String words) {
    return BASE
        + "/q/1/"
        + Base64.getUrlEncoder().encodeToString(("0\n1\n0\n\n" + words + "\n\n\n").getBytes(UTF_8))
        + "/a%20b.html";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../out.html",
        "/%2e%2e/out.html",
        "/..%2fout.html",
        "/..\\out.html",
        "//out.html",
        "out.html",
        "/link.html",
        "/to-hidden.html",
        "/.hidden.html",
        "/notes.txt",
        "/a%00.html"
      })
  void aPathCannotLeaveTheFolder(String path) throws IOException {
    Files.createSymbolicLink(
        folder.resolve("link.html"), Files.writeString(top.resolve("out.html"), HTML));
    Files.createSymbolicLink(
        folder.resolve("to-hidden.html"), Files.writeString(folder.resolve(".hidden.html"), HTML));
    Files.writeString(folder.resolve("notes.txt"), HTML);
    assertThat(share(path, WORDS).status()).isIn(400, 404);
  }

  @Test
  void anOriginCannotBeLeft() {
    try (LocalServer site = new LocalServer();
        LocalServer other = new LocalServer()) {
      site.page("/p", HTML);
      site.redirect("/away", other.url("/p"));
      other.page("/p", HTML);
      handler =
          WebHandler.builder(Marked.PULLQUOTE, PageSource.origin(site.url(""), Duration.ofDays(1)))
              .build();
      assertThat(
              Stream.of(
                      "/p?id=7",
                      "/p?id=7",
                      "/away",
                      "/none",
                      other.url("/p").toString(),
                      "//" + other.url("/p").getAuthority() + "/p")
                  .map(path -> share(path, WORDS).status()))
          .containsExactly(200, 200, 502, 404, 400, 400);
      assertThat(site.requested).containsExactly("/p?id=7", "/away");
      assertThat(other.requested).isEmpty();
    }
  }

  @Test
  void pagesComeFromTheClasspathOrAFunction() {
    handler =
        WebHandler.builder(
                Marked.PULLQUOTE, PageSource.classpath(getClass().getClassLoader(), "site"))
            .build();
    assertThat(json(share("/article.html", "some words of it")).get("verified")).isEqualTo(true);
    AtomicReference<String> html = new AtomicReference<>("<p>old");
    handler =
        WebHandler.builder(Marked.PULLQUOTE, (path, query) -> Optional.of(Source.html(html.get())))
            .build();
    assertThat(json(share("/", "new")).get("verified")).isEqualTo(false);
    html.set("<p>new");
    assertThat(json(share("/", "new")).get("verified")).isEqualTo(true);
  }

  @Test
  void badRequestsGetAStatusAndAReason() {
    List<WebResponse> responses =
        List.of(
            post("/share", "{"),
            post("/share", "{\"path\":\"/a%20b.html\"}"),
            post("/event", "{\"event\":\"x\"}"),
            post("/resolve", "{}"),
            get(BASE + "/q/1/!!/a.html", ""),
            get(BASE + "/q/9/AA/a.html", ""),
            share("/none.html", "x"),
            get(BASE + "/other", ""),
            get(BASE + "/share", ""),
            post("/share", " ".repeat(5 << 20)),
            send("POST", "/share", "{}", Map.of()));
    assertThat(responses)
        .map(WebResponse::status)
        .containsExactly(400, 400, 400, 400, 400, 400, 404, 404, 405, 413, 415);
    assertThat(responses)
        .allSatisfy(response -> assertThat(json(response).string("error")).isNotBlank());
  }

  @Test
  void theScriptIsCompressedAndCached() {
    assertThat(send("GET", "/pullquote.js", "", Map.of("Accept-Encoding", "gzip")).body().length)
        .isLessThan(get(BASE + "/pullquote.js", "").body().length / 2);
    assertThat(
            send(
                    "GET",
                    "/pullquote.js",
                    "",
                    Map.of("If-None-Match", get(BASE + "/pullquote.js", "").headers().get("ETag")))
                .status())
        .isEqualTo(304);
  }
}
