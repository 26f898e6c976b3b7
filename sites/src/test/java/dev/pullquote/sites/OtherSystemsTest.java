package dev.pullquote.sites;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths and the writer, under the rules of Windows and of macOS. */
class OtherSystemsTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSiteIsPreparedAndAsked(boolean isWindows) throws IOException {
    try (FileSystem system =
        Jimfs.newFileSystem(isWindows ? Configuration.windows() : Configuration.osX())) {
      Path top = Files.createDirectories(system.getPath("builds").toAbsolutePath());
      Path old = Builds.of(top, "Guide/café.html", "<body>" + Builds.section("x", Builds.BOATS));
      Path site =
          Builds.of(top, "docs/a b/index.html", "<body>" + Builds.section("y", Builds.BOATS));

      Builds.run(Builds.preparing(site).lastBuild(old).redirects(true));

      assertThat(Builds.lead(site, "Guide/caf%C3%A9.html#x")).isEqualTo("docs/a%20b/#y");
      assertThat(Files.readString(site.resolve("docs/a b/index.html"))).startsWith(Builds.TAG);
      assertThat(Builds.contentOf(site).keySet()).noneMatch(name -> name.contains(".pullquote-"));
    }
  }
}
