package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Json;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.WebRequest;
import dev.pullquote.web.WebResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NpmDefaultsTest {
  /** The npm package has no Java to tell it of the sharers, so it carries what Java would say. */
  @Test
  void thePackageHasTheBundledSharers() throws IOException {
    String expected =
        "// Written by NpmDefaultsTest from the Java sharers.\nexport default "
            + siteOf(Marked.PULLQUOTE)
            + ";\n";
    Path current = Files.writeString(Path.of("target/defaults.js"), expected);

    assertThat(Path.of("../web/script/src/generated/defaults.js"))
        .as("copy system-tests/%s over it", current)
        .content(UTF_8)
        .isEqualTo(expected);
  }

  private static String siteOf(Pullquote pullquote) {
    WebResponse response =
        WebHandler.builder(pullquote, (path, query) -> Optional.empty())
            .build()
            .handle(
                WebRequest.of(
                    "GET",
                    "https://e.org/",
                    "/site.json",
                    name -> null,
                    InputStream.nullInputStream()));
    Map<?, ?> site = (Map<?, ?>) Json.read(new String(response.body(), UTF_8), Limits.defaults());
    site.keySet().retainAll(Set.of("sharers", "onRequest", "tracking"));
    return Json.write(site);
  }
}
