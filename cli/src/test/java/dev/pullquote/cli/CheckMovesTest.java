package dev.pullquote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Locators;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check} on a site whose pages have been reorganised. */
class CheckMovesTest {
  private static final String WORDS = "The old ferry crosses the sound in twenty minutes";
  private static final String DIRECTIVE = ":~:text=" + WORDS.replace(" ", "%20");

  private Scratch files;

  @BeforeEach
  void buildSite(@TempDir Path folder) throws IOException {
    files = new Scratch(folder);
    files.write("site/boats/ferry/index.html", "<p>" + WORDS + ", in any weather.");
    files.write("site/guide/index.html", "<body>Tickets are sold on board.");
    files.write("docs/boats/ferry.md", WORDS);
    files.write("docs/guide.md", "Tickets are sold on board.");
  }

  private Run check(String... options) {
    return Run.of(
        Stream.concat(Stream.of("check", files.path("docs")), Stream.of(options))
            .toArray(String[]::new));
  }

  private static String markOf(String words) {
    Pullquote pullquote = Pullquote.create().healing();
    return Locators.markIn(
            pullquote
                .find(pullquote.read(Source.html("<p>" + words + ", in any weather.")), words)
                .link()
                .orElseThrow()
                .url())
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../boats/ferry/", "/base/boats/ferry/", "https://example.org/base/boats/ferry/"})
  void aRedirectPageIsFollowed(String target) throws IOException {
    files.write("site/old/index.html", "<meta http-equiv=refresh content='0; url=" + target + "'>");
    files.write("docs/a.md", "[y](/old/#" + DIRECTIVE + ")");

    assertThat(check("--site", files.path("site"), "--offline").out()).contains("1 ok");
  }

  @ParameterizedTest
  @CsvSource({"/guide/,/boats/ferry/", "/no/more.html,/boats/ferry/", "guide.md,boats/ferry.md"})
  void aPassageOnAnotherPageHasMovedAndItsAddressIsMended(String old, String now)
      throws IOException {
    Path file = files.write("docs/a.md", "[y](" + old + "#" + DIRECTIVE + ")");
    assertThat(check("--site", files.path("site")).out())
        .contains("moved: the passage is now on /boats/ferry/");

    assertThat(check("--site", files.path("site"), "--fix").status()).isZero();

    assertThat(file).hasContent("[y](" + now + "#" + DIRECTIVE + ")");
  }

  @Test
  void aLinkWithOnlyAMarkIsLookedAtAndAnIdThatIsLikeOneIsNot() throws IOException {
    String stale = markOf(WORDS.replace("twenty", "thirty"));
    Path file =
        files.write("docs/a.md", "[y](/boats/ferry/#" + stale + ") [z](/guide/#q3results2024)");
    assertThat(check("--site", files.path("site")).out())
        .contains("1 text link, 1 faulty", "changed");

    assertThat(check("--site", files.path("site"), "--fix").status())
        .as("a mark does not say what changed")
        .isEqualTo(1);
    assertThat(file).content().contains(stale);
    check("--site", files.path("site"), "--fix", "--accept-changes");

    assertThat(file)
        .hasContent("[y](/boats/ferry/#" + markOf(WORDS) + ") [z](/guide/#q3results2024)");
  }

  @Test
  void aChangedNumberIsMendedOnlyOnRequest() throws IOException {
    String link = "[y](boats/ferry.md#" + DIRECTIVE.replace("twenty", "thirty") + ")";
    Path file = files.write("docs/a.md", link);

    assertThat(check("--fix").out()).contains("1 faulty", "--accept-changes");
    assertThat(file).hasContent(link);
    assertThat(check("--fix", "--accept-changes").status()).isZero();
  }

  @Test
  void aPublishedSiteIsAskedThroughItsIndex() throws IOException {
    files.write(
        "site/old/index.html", "<meta http-equiv=refresh content='0; url=../boats/ferry/'>");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/base/",
        exchange -> {
          String path =
              exchange
                  .getRequestURI()
                  .getPath()
                  .replace("/base/", "site/")
                  .replaceFirst("/$", "/index.html");
          Path file = files.root().resolve(path);
          exchange
              .getResponseHeaders()
              .add(
                  "Content-Type", path.endsWith("html") ? "text/html" : "application/octet-stream");
          exchange.sendResponseHeaders(Files.exists(file) ? 200 : 404, 0);
          if (Files.exists(file)) {
            Files.copy(file, exchange.getResponseBody());
          }
          exchange.close();
        });
    server.start();
    try {
      String base = "http://127.0.0.1:" + server.getAddress().getPort() + "/base/";
      Run.of("site", files.path("site"), "--url", base, "--first");
      String link = "[y](" + base + "%s#" + markOf(WORDS) + ")\n";
      Path file =
          files.write(
              "docs/a.md",
              link.formatted("old/") + link.formatted("guide/") + link.formatted("no/more/"));

      assertThat(check("--fix").out()).contains("1 ok, 2 fixed");
      assertThat(file)
          .hasContent(link.formatted("old/") + link.formatted("boats/ferry/").repeat(2));
    } finally {
      server.stop(0);
    }
  }
}
