package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process, killed while it writes. */
class KillIT {
  private static final String PAGE =
      "<!doctype html><title>T</title><p>" + "Some words. ".repeat(20_000);

  @TempDir Path site;

  @Test
  void aPageHoldsItsOldBytesOrItsNewAndTheNextRunFinishes() throws Exception {
    List<Path> pages =
        IntStream.range(0, 150).mapToObj(i -> site.resolve("p" + i + ".html")).toList();
    for (Path page : pages) {
      Files.writeString(page, PAGE);
    }
    String[] command = {
      Processes.JAVA,
      "-XX:TieredStopAtLevel=1",
      "-jar",
      Processes.JAR,
      "site",
      site.toString(),
      "--first"
    };
    Process process = new ProcessBuilder(command).start();
    while (process.isAlive()
        && pages.stream().allMatch(page -> page.toFile().length() == PAGE.length())) {
      Thread.onSpinWait();
    }

    assertThat(process.destroyForcibly().waitFor()).as("killed before its end").isNotZero();

    assertThat(pages)
        .allSatisfy(
            page ->
                assertThat(Files.readString(page).replaceFirst("<script.*</script>", ""))
                    .isEqualTo(PAGE));
    Processes.run(site, command);
    assertThat(pages)
        .allSatisfy(
            page -> assertThat(page).content().containsOnlyOnce("<script").endsWith("words. "));
    assertThat(site).isDirectoryNotContaining("glob:**/.pullquote-*");
  }
}
