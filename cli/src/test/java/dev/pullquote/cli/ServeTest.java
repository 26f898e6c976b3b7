package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.cli.internal.server.SiteFiles;
import dev.pullquote.cli.internal.server.SiteServer;
import dev.pullquote.core.Pullquote;
import dev.pullquote.web.WebHandler;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
  @TempDir Path folder;

  private static String get(URI server, String path, String host) throws IOException {
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void answersOnlyToItsOwnNamesAndActsAsAStaticHostOnceTheFolderIsPrepared() throws Exception {
    Files.writeString(folder.resolve("100%.html"), "<body>Private words");
    Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("a.html"), "<body>A");
    Files.writeString(folder.resolve("old/b.html"), "<body>B");
    SiteFiles files = SiteFiles.in(folder, Limits.defaults());
    SiteServer server =
        new SiteServer(
            "127.0.0.1",
            0,
            Set.of("proxy.example"),
            WebHandler.builder(Pullquote.create(), files.pages()).build(),
            files,
            Limits.defaults());
    URI url = URI.create(server.start());
    try {
      assertThat(get(url, "/100%25.html", "localhost")).contains("Private words");
      assertThat(get(url, "/100%25.html", "proxy.example")).contains("Private words");
      assertThat(get(url, "/100%25.html", "rebound.example"))
          .contains(" 421 ")
          .doesNotContain("Private");
      assertThat(get(url, "/old/", "localhost")).contains("Pages in");

      Run.of("site", folder.toString(), "--first");

      assertThat(get(url, "/old/", "localhost")).contains(" 404 ", "data-site=\"404\"");
      assertThat(get(url, "/pullquote/index/index.json", "localhost")).contains("keyFiles");
    } finally {
      server.stop();
    }
  }
}
