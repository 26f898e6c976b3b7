package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.core.io.Json;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code find --update}, and the same in {@code batch}. */
class UpdateTest {
  private static final String OLD = "the mooring fee is 40 euros for each night";
  private static final String URL = "https://example.org/a";

  private Scratch files;

  @BeforeEach
  void writePage(@TempDir Path folder) throws IOException {
    files = new Scratch(folder);
    publish("90");
  }

  private void publish(String fee) throws IOException {
    files.write("a.html", "<p>In summer " + OLD.replace("40", fee) + ", with water.");
  }

  private static String record(String id, String source) {
    return Json.write(
        new TreeMap<>(
            Map.of(
                "id",
                id,
                "target",
                new TreeMap<>(
                    Map.of(
                        "source",
                        source,
                        "selector",
                        new TreeMap<>(Map.of("type", "TextQuoteSelector", "exact", OLD)))))));
  }

  private Run update(String... options) {
    String notes = files.path("notes.json");
    return Run.of(
        Stream.concat(
                Stream.of("find", files.path("a.html"), "--anchor", notes, "--update", notes),
                Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void linesOfOtherDocumentsAreLeftAndCounted() throws IOException {
    String other = record("b", "https://example.org/b");
    Path notes =
        files.write(
            "notes.json",
            record("a", "http://WWW.example.org:80/a/?utm_source=x") + "\n" + other + "\n");
    update().assertRefused("several documents");

    Run run = update("--url", URL, "--accept-changes");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("1 renewed, 1 left as of another document");
    assertThat(Files.readAllLines(notes))
        .satisfiesExactly(
            first -> assertThat(first).contains("90 euros"),
            second -> assertThat(second).isEqualTo(other));
  }

  @Test
  void theFirstWordsOutliveAnyNumberOfUpdates() throws IOException {
    Path notes = files.write("notes.json", record("a", URL));
    assertThat(update("--accept-changes").out())
        .contains("was     “" + OLD, "now     “the mooring fee is 90");
    publish("95");

    assertThat(update("--json", "--accept-changes").out())
        .contains(
            "\"original\":\"" + OLD, "{\"kind\":\"number\",\"quote\":\"90\",\"source\":\"95\"");
    assertThat(notes)
        .content()
        .contains("\"originalExact\":\"" + OLD + "\"", "95 euros")
        .doesNotContain("90 euros");
  }

  @Test
  void aChangedNumberIsLeftForReview() throws IOException {
    String json = "  " + record("a", URL);
    Path notes = files.write("notes.json", json);

    Run run = update();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("annotation a: left for review", "90 euros");
    assertThat(notes).hasContent(json);
  }

  @Test
  void nothingIsWrittenThatWouldLoseWork() throws IOException {
    String json = record("a", URL);
    Path notes = files.write("notes.json", json);

    update("--highlight", files.path("./notes.json")).assertRefused("a file of its own");
    update("--accept-changes", "--set", "limits.requestBytes=" + json.length())
        .assertRefused("could not be read again");
    Files.setPosixFilePermissions(notes, PosixFilePermissions.fromString("r--r--r--"));
    update("--accept-changes").assertRefused("read-only");

    assertThat(notes).hasContent(json);
  }

  @Test
  void batchReturnsAPagesAnnotationsRenewed() {
    String request =
        "{\"op\":\"update\",\"acceptChanges\":true,\"page\":%s,\"url\":\"%s\",\"annotations\":[%s,%s]}"
            .formatted(
                Json.write(files.path("a.html")), URL, record("a", URL), record("b", URL + "b"));

    assertThat(Run.withInput(request.getBytes(UTF_8), "batch").out())
        .contains(
            "\"exact\":\"the mooring fee is 90",
            record("b", URL + "b"),
            "\"outcome\":\"renewed\"",
            "\"outcome\":\"other-document\"");
  }
}
