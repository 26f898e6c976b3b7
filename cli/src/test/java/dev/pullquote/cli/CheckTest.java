package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  private static final String PAGE =
      "<p>The old ferry crosses the whole sound in twenty minutes.<p>Tickets are sold on board.";
  private static final String STALE =
      "text=The%20old%20ferry%20crosses%20the%20sound%20in%20twenty%20minutes";

  private final List<HttpServer> servers = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void stopServers() {
    servers.forEach(server -> server.stop(0));
  }

  /** The origin of a new server, which answers with the page and the status that it is given. */
  private String serve(ToIntFunction<HttpExchange> status) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(status.applyAsInt(exchange), 0);
          exchange.getResponseBody().write(PAGE.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    servers.add(server);
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private String write(String markdown) throws IOException {
    return Files.writeString(folder.resolve("a.md"), markdown).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,a.md",
    "UTF-16,a.MD",
    "windows-1252,a.md",
    "UTF-8,a.html",
    "x-UTF-16LE-BOM,a.htm"
  })
  void fixChangesTheDirectiveAndNoOtherByte(String charset, String name) throws IOException {
    Files.writeString(folder.resolve("é p.html"), PAGE);
    String text =
        name.contains(".htm")
            ? "<p>Café\r\n<code>&lt;a href=#:~:text=no&gt;</code><a\r\n href='%C3%A9 p.html#:~:text=Tickets&amp;"
                + STALE
                + "'>x</a>\r\n<a href=\"é%20p.html#:~:text=Dogs%20must%20be%20carried\">y</a>"
            : "Café `[a](#:~:text=no)` [x](\r\n<é p.html#:~:text=Tickets&"
                + STALE
                + "> 't')\r\n\r\n[y]: é%20p.html#:~:text=Dogs%20must%20be%20carried\r\n\r\n    [b](#:~:text=no)\r\n";
    String line = name.contains(".htm") ? ":3" : ":2";
    Path file = Files.write(folder.resolve(name), text.getBytes(Charset.forName(charset)));
    var permissions = PosixFilePermissions.fromString("rw-r-----");
    Files.setPosixFilePermissions(file, permissions);

    assertThat(Run.of("check", folder.toString()))
        .returns(1, Run::status)
        .extracting(Run::out)
        .asString()
        .contains(file + line + ": changed", file + ":4: gone", "3 text links, 2 faulty");
    assertThat(Run.of("check", file.toString(), "--fix"))
        .returns(1, Run::status)
        .extracting(Run::out)
        .asString()
        .contains(line + ": fixed", "the sound in twenty", "the whole sound in twenty");
    assertThat(file)
        .hasBinaryContent(
            text.replace("the%20sound", "the%20whole%20sound").getBytes(Charset.forName(charset)));
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(permissions);
  }

  @Test
  void eachPageIsFetchedOnceAndABusyHostIsAskedAgain() throws IOException {
    List<String> requested = new CopyOnWriteArrayList<>();
    String host =
        serve(
            exchange -> {
              String path = exchange.getRequestURI().getPath();
              boolean busy = path.equals("/p") && !requested.contains(path);
              requested.add(path);
              if (busy) {
                exchange.getResponseHeaders().add("Retry-After", "0");
                return 429;
              }
              return path.equals("/p") ? 200 : 404;
            });
    String file =
        write(
            "<HOST/p#:~:text=Tickets>, (see HOST/p#:~:text=on%20board).\n[z](HOST/none#:~:text=a)"
                .replace("HOST", host));

    assertThat(Run.of("check", file, "--json").out().replace('"', '\''))
        .hasLineCount(1)
        .contains("'line':2", "'status':'unreachable'", "404");
    assertThat(requested)
        .containsExactlyInAnyOrder("/p", "/p", "/none", "/pullquote/index/index.json");
  }

  @ParameterizedTest
  @CsvSource({
    "403,unchecked",
    "'200,400..=403',unchecked",
    "403-404,unchecked",
    "400..,unchecked",
    "..404,unchecked",
    "400..403,unreachable",
    "404,unreachable"
  })
  void anAcceptedStatusLeavesALinkUnchecked(String statuses, String outcome) throws IOException {
    Run run =
        Run.of("check", write("<" + serve(exchange -> 403) + "/#:~:text=a>"), "--accept", statuses);

    assertThat(run.out()).contains("a.md:1: " + outcome);
    assertThat(run.status()).isEqualTo(outcome.equals("unchecked") ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4xx", "599..=500", "500..500"})
  void whatHoldsNoStatusIsRefused(String statuses) throws IOException {
    Run.of("check", write("No links"), "--accept", statuses).assertRefused("--accept", statuses);
  }

  @Test
  void aHeaderGoesToTheLinksHostAndNotWhereItRedirects() throws IOException {
    List<String> tokens = new CopyOnWriteArrayList<>();
    String other =
        serve(
            exchange -> {
              tokens.add("other " + exchange.getRequestHeaders().getFirst("Token"));
              return 200;
            });
    String own =
        serve(
            exchange -> {
              tokens.add("own " + exchange.getRequestHeaders().getFirst("Token"));
              exchange.getResponseHeaders().add("Location", other);
              return 302;
            });

    assertThat(Run.of("check", write("<" + own + "/#:~:text=Tickets>"), "--header", "Token: 7"))
        .returns(0, Run::status);
    assertThat(tokens).containsExactly("own 7", "other null");
  }

  @Test
  void soundLinksPassAndBadPathsAreRefused() throws IOException {
    Files.writeString(folder.resolve("a.md"), "# Tide *tables*\n[up](#:~:text=Tide%20tables)");
    assertThat(Run.of("check", folder.toString())).returns(0, Run::status);
    Run.of("check", "none.md").assertRefused("no such file");
    Run.of("check", "pom.xml").assertRefused("neither");
  }
}
