package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private static final String PAGE =
      "<p>The old ferry crosses the whole sound in twenty minutes.<p>Tickets are sold on board.";
  private static final String STALE =
      "text=The%20old%20ferry%20crosses%20the%20sound%20in%20twenty%20minutes";

  @TempDir Path folder;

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
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          boolean busy = path.equals("/p") && !requested.contains(path);
          requested.add(path);
          exchange
              .getResponseHeaders()
              .putAll(busy ? Map.of("Retry-After", List.of("0")) : Map.of());
          exchange.sendResponseHeaders(busy ? 429 : path.equals("/p") ? 200 : 404, 0);
          exchange.getResponseBody().write(PAGE.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    try {
      String host = "http://127.0.0.1:" + server.getAddress().getPort();
      Path file =
          Files.writeString(
              folder.resolve("a.md"),
              "<HOST/p#:~:text=Tickets>, (see HOST/p#:~:text=on%20board).\n[z](HOST/none#:~:text=a)"
                  .replace("HOST", host));
      assertThat(Run.of("check", file.toString(), "--json").out().replace('"', '\''))
          .hasLineCount(1)
          .contains("'line':2", "'status':'unreachable'", "404");
      assertThat(requested).containsExactlyInAnyOrder("/p", "/p", "/none");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void soundLinksPassAndBadPathsAreRefused() throws IOException {
    Files.writeString(folder.resolve("a.md"), "# Tide *tables*\n[up](#:~:text=Tide%20tables)");
    assertThat(Run.of("check", folder.toString())).returns(0, Run::status);
    Run.of("check", "none.md").assertRefused("no such file");
    Run.of("check", "pom.xml").assertRefused("neither");
  }
}
