package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.cli.internal.server.SiteFiles;
import dev.pullquote.cli.internal.server.SiteServer;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.core.io.Texts;
import dev.pullquote.web.WebHandler;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code serve} goes on serving while many of its own connections stall. */
class SlowVisitorsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POST /pullquote/share HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nContent-Length: 100\r\n\r\n{",
        "GET /large.html HTTP/1.1\r\nHost: x\r\n\r\n"
      })
  void aPageIsServed(String stalled) throws Exception {
    Files.writeString(folder.resolve("large.html"), "<p>" + "word ".repeat(4_000_000));
    Files.writeString(folder.resolve("small.html"), "<p>Hello");
    SiteFiles files = SiteFiles.in(folder, Limits.defaults());
    SiteServer server =
        new SiteServer(
            "127.0.0.1",
            0,
            Set.of(),
            WebHandler.builder(Pullquote.create(), files.pages()).build(),
            files,
            Limits.defaults());
    URI url = URI.create(server.start());
    List<Socket> visitors = new ArrayList<>();
    try {
      for (int i = 0; i < 400; i++) {
        visitors.add(new Socket(InetAddress.getLoopbackAddress(), url.getPort()));
        visitors.get(i).getOutputStream().write(stalled.getBytes(UTF_8));
      }
      // The server's own timeout would free its threads after thirty seconds.
      Fetcher fetcher = new Fetcher(Limits.defaults().with(Limit.FETCH_MILLIS, 20_000));

      assertThat(Texts.decode(fetcher.get(url.resolve("small.html"), any -> false).source()))
          .endsWith("<p>Hello");
    } finally {
      for (Socket visitor : visitors) {
        visitor.close();
      }
      server.stop();
    }
  }
}
