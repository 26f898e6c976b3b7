package dev.pullquote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteCommandTest {
  @TempDir Path site;

  private Run prepare(String... options) throws IOException {
    for (String page : List.of("index.html", "joining.html", "boats.html")) {
      Files.copy(
          Path.of("../examples/site/new", page),
          site.resolve(page),
          StandardCopyOption.REPLACE_EXISTING);
    }
    return Run.of(
        Stream.concat(Stream.of("site", site.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void saysWhatMovedAndFailsOnALossOnlyIfAsked() throws IOException {
    Run run =
        prepare(
            "--was", "../examples/site/old", "--url", "https://example.org/club/", "--via", "copy");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("/club/handbook.html#money → /club/joining.html#fees", "Lost: 1 heading");
    assertThat(site.resolve("pullquote/pullquote-popover.js"))
        .content()
        .doesNotContain("x.com/", "PULLQUOTE_");
    assertThat(prepare("--was", "../examples/site/old", "--fail-lost").status()).isEqualTo(1);
  }

  @Test
  void reportsAsJson() throws IOException {
    JsonObject report =
        JsonObject.parse(
            prepare("--was", "../examples/site/old", "--json").out(), Limits.defaults());

    assertThat(report.get("lost")).isEqualTo(List.of("/handbook.html#parking"));
    assertThat(report.get("moved"))
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .contains(Map.of("from", "/handbook.html", "to", "/joining.html", "sure", false));
  }

  @Test
  void refusesWhatItCannotWorkWithAndWritesNothing() throws IOException {
    Run.of("site", site.toString()).assertRefused("has no HTML pages");
    prepare("--was", "no/such/folder").assertRefused("is not a folder");
    prepare("--set", "limits.sitePages=2").assertRefused("limits.sitePages");
    prepare("--scope", "main[").assertRefused("main[");

    assertThat(site.resolve("pullquote")).doesNotExist();
  }

  @Test
  void warnsOfAScopeThatFindsNothing() throws IOException {
    assertThat(prepare("--first", "--scope", "article").err())
        .contains("3 of 3 pages have no words in the scope");
  }

  @Test
  void theReportsOwnLinesClearALossAndLocateSaysWhereAddressesLead(@TempDir Path repository)
      throws IOException {
    Run failed = prepare("--was", "../examples/site/old", "--fail-lost");
    assertThat(site.resolve("pullquote")).doesNotExist();
    Path forwards =
        Files.write(
            repository.resolve("forwards"),
            failed.out().lines().filter(line -> line.matches("  /\\S+  \\S+")).toList());

    assertThat(
            prepare(
                    "--was",
                    "../examples/site/old",
                    "--fail-lost",
                    "--no-popover",
                    "--forwards",
                    forwards.toString())
                .status())
        .isZero();

    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      Files.copy(site.resolve("pullquote/pullquote.js"), gzip);
    }
    assertThat(packed.size()).isLessThan(2000);
    Run located =
        Run.of(
            "locate",
            site.toString(),
            "/handbook.html#money",
            "https://example.org/nothing",
            "--json");
    assertThat(located.status()).isEqualTo(1);
    assertThat(located.out().lines())
        .containsExactly(
            "{\"address\":\"/handbook.html#money\",\"status\":\"exact\",\"url\":\"/joining.html#fees\"}",
            "{\"address\":\"https://example.org/nothing\",\"status\":\"gone\",\"url\":null}");
  }
}
