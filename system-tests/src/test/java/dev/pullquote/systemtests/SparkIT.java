package dev.pullquote.systemtests;

import static dev.pullquote.systemtests.Processes.JAR;
import static dev.pullquote.systemtests.Processes.JAVA;
import static dev.pullquote.systemtests.Processes.ROOT;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.io.Json;
import dev.pullquote.fixtures.Marked;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds {@code examples/spark} outside the checkout, and runs it on Spark's own class path. */
@Tag("slow")
class SparkIT {
  private static final String SITE = "https://example.org/";
  private static final String OK = "200 OK|Content-Type: ";

  @TempDir static Path project;
  @TempDir Path folder;

  private final List<String> forSpark = new ArrayList<>();
  private final List<String> forBatch = new ArrayList<>();

  @BeforeAll
  static void build() throws Exception {
    Processes.copy(ROOT.resolve("examples/spark"), project);
    Processes.copy(ROOT.resolve(".mvn"), project.resolve(".mvn"));
    Processes.maven(project, "-f", "local-spark.xml", "package");
    Processes.maven(project, "-Plint", "package");
  }

  @Test
  void oneCommandAnswersTheSample() throws Exception {
    assertThat(Processes.run(folder, "bash", project + "/run").lines())
        .hasSize(4)
        .anyMatch(row -> row.contains("\"w3c\"") && row.contains("Only roughly"))
        .anyMatch(
            row -> row.contains("\"changed\"") && row.contains("leaves the sand hard enough"));
  }

  @Test
  void executorsInProcessesOfTheirOwnAnswerAsBatchDoes() throws Exception {
    String old = Files.readString(ROOT.resolve("examples/article.html"));
    String edited = old.replace(" the ", " that ").replaceAll("<li>.*</li>|<h2.*", "");
    crawl(
        "a.warc.gz",
        Warc.gzip(Warc.response(SITE + "a.html", 2020, OK + "text/html", old.getBytes(UTF_8))));
    crawl("a.warc.gz", Warc.gzip(Warc.response(SITE + "a.html", 2026, "503 Busy", new byte[0])));
    page("a.html", "text/html", edited.getBytes(UTF_8));
    Page then = Marked.read(old);
    for (int at = 0; at + 90 < then.text().length(); at += 61) {
      ask("a.html", "selectors", Marked.PULLQUOTE.describe(then, new Span(at, at + 90)));
    }
    ask("a.html", "quote", "Nobody never remembers a whole book");
    ask("a.html", "quote", "that");
    ask("a.html", "selectors", List.of(Locator.of("Unknown")));
    page(
        "b.html",
        "text/html",
        "<meta charset=shift_jis><p>私は東京都に住んでいます。".getBytes(Charset.forName("Shift_JIS")));
    ask("b.html", "selectors", List.of(Locator.of("FragmentSelector").with("value", ":~:text=東京")));
    ask(
        "b.html",
        "selectors",
        List.of(Locator.of("XPathSelector").with("value", "//p[contains(., '私')]")));
    page("c.md", "text/markdown", "😀 Some *marked* [words](x).".getBytes(UTF_8));
    ask("c.md", "quote", "Some marked words");
    page("d.pdf", "application/pdf", pdf("Some printed words"));
    ask("d.pdf", "quote", "printed words");

    Files.write(folder.resolve("batch.jsonl"), forBatch);
    String answers =
        Processes.run(folder, "bash", "-c", "\"$0\" -jar \"$1\" batch <batch.jsonl", JAVA, JAR);
    List<Map<?, ?>> rows = run("local-cluster[2,1,1024]");
    rows.forEach(row -> row.remove("url"));

    assertThat(answers)
        .contains(
            "\"exact\"", "\"changed\"", "\"gone\"", "\"ambiguous\"", "\"altered\"", "pageNumber")
        .doesNotContain("\"error\"");
    assertThat(rows).hasSameSizeAs(forSpark).containsExactlyInAnyOrderElementsOf(parsed(answers));
  }

  @Test
  void aBadPageLineOrFileGivesAnErrorRowAndTheRestIsAnswered() throws Exception {
    byte[] words = "<p>Some words".getBytes(UTF_8);
    byte[] cut = Warc.gzip(Warc.response(SITE + "cut", 2025, OK + "text/html", words));
    crawl("cut.warc.gz", Warc.gzip(Warc.response(SITE + "good", 2025, OK + "text/html", words)));
    crawl("cut.warc.gz", Arrays.copyOf(cut, cut.length / 2));
    crawl("other.warc", "This is no crawl.".getBytes(UTF_8));
    crawl("b.warc", Warc.response(SITE + "moved", 2025, "301 Moved|Location: /good", new byte[0]));
    crawl(
        "b.warc",
        Warc.response(SITE + "packed", 2025, OK + "text/html|Content-Encoding: gzip", words));
    page("image", "image/png", words);
    page("pdf", "application/pdf", Arrays.copyOf(pdf("Some words"), 40));
    for (String name : List.of("good", "moved", "packed", "image", "pdf", "missing")) {
      forSpark.add(
          Json.write(Map.of("id", name, "url", SITE + name + "#top", "quote", "Some words")));
    }
    forSpark.addAll(
        List.of(
            "",
            new String("{}".getBytes(UTF_16LE), UTF_8),
            "{broken",
            "{\"id\":\"nowhere\",\"quote\":\"x\"}",
            Json.write(Map.of("id", "empty", "url", SITE + "good", "quote", " "))));

    assertThat(
            run("local[2]").stream()
                .map(
                    row ->
                        row.get("id")
                            + ": "
                            + row.get(row.containsKey("error") ? "error" : "status")))
        .satisfiesExactlyInAnyOrder(
            row -> assertThat(row).isEqualTo("good: exact"),
            row -> assertThat(row).isEqualTo("moved: the crawl got HTTP status 301, to /good"),
            row -> assertThat(row).startsWith("packed: the crawl's record cannot be read"),
            row -> assertThat(row).startsWith("image: the page is an image"),
            row -> assertThat(row).matches("pdf: .*(truncated|damaged).*"),
            row -> assertThat(row).isEqualTo("missing: the page is not in the crawl"),
            row -> assertThat(row).contains("not in UTF-8"),
            row -> assertThat(row).contains("not valid JSON", "{broken"),
            row -> assertThat(row).startsWith("nowhere: the request needs the field \"url\""),
            row -> assertThat(row).startsWith("empty: the quote is empty"),
            row -> assertThat(row).contains("cut.warc.gz cannot be read from byte"),
            row -> assertThat(row).contains("other.warc cannot be read from byte 0"));
  }

  private void crawl(String file, byte[] record) throws IOException {
    Files.write(
        Files.createDirectories(folder.resolve("crawl")).resolve(file), record, CREATE, APPEND);
  }

  private void page(String name, String type, byte[] bytes) throws IOException {
    Files.write(folder.resolve(name), bytes);
    crawl(
        "b.warc",
        Warc.response(SITE + name, 2025, OK + type + "|Content-Encoding: gzip", Warc.gzip(bytes)));
  }

  private void ask(String page, String field, Object value) {
    int id = forSpark.size();
    forSpark.add(Json.write(Map.of("id", id, "url", SITE + page, field, value)));
    forBatch.add(Json.write(Map.of("id", id, "op", "resolve", "page", page, field, value)));
  }

  private List<Map<?, ?>> run(String master) throws Exception {
    Files.write(folder.resolve("requests.jsonl"), forSpark);
    Processes.run(
        folder,
        Map.of("MASTER", master, "JAVA_TOOL_OPTIONS", Processes.SHORT_LIVED),
        "bash",
        project + "/run",
        "crawl",
        "requests.jsonl",
        "results");
    return parsed(Processes.run(folder, "bash", "-c", "cat results/part-*"));
  }

  private static List<Map<?, ?>> parsed(String lines) {
    return lines
        .lines()
        .<Map<?, ?>>map(line -> (Map<?, ?>) Json.read(line, Limits.defaults()))
        .toList();
  }

  private static byte[] pdf(String words) throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.addPage(new PDPage());
      try (PDPageContentStream content = new PDPageContentStream(document, document.getPage(0))) {
        content.beginText();
        content.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
        content.showText(words);
        content.endText();
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }
}
