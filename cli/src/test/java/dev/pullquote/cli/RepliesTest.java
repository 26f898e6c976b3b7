package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.cli.internal.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code verify}, {@code --update} and {@code --type}, and what all commands do with their output.
 */
class RepliesTest {
  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void verifyPrintsEachVerdictAndFailsOnAFault() throws IOException {
    String source =
        write(
            "s.html",
            "<link rel=canonical href=https://e.org/f><p>The ferry leaves at nine on weekdays only.");
    assertThat(
            Run.of(
                "verify",
                write("true.md", "It “leaves at nine on weekdays”."),
                source,
                "--format",
                "markdown"))
        .returns(0, Run::status)
        .extracting(Run::out)
        .asString()
        .contains("[leaves at nine on weekdays](https://e.org/f#:~:text=");
    assertThat(Run.of("verify", write("false.md", "It “leaves at ten on weekdays only”."), source))
        .returns(1, Run::status)
        .extracting(Run::out)
        .asString()
        .contains("altered", "nine");
  }

  @Test
  void batchVerifiesAgainstExcerpts() {
    String line =
        """
        {"id":1,"op":"verify","answer":"“leaves at nine on weekdays” [b]","pages":[{"id":"a","text":"It leaves at nine on weekdays."},{"id":"b","text":"Other words."}]}
        """;
    assertThat(Run.withInput(line.getBytes(UTF_8), "batch").out())
        .contains("\"misattributed\":true", "\"page\":\"a\"");
  }

  @Test
  void updateRewritesAFileOfAnnotationsInPlace() throws IOException {
    String page = write("p.html", "<p>The old ferry crosses the whole sound in twenty minutes.");
    String notes =
        write(
            "n.json",
            """
        [{"id":"a","bodyValue":"Slow","target":{"selector":{"type":"TextQuoteSelector","exact":"The old ferry crosses the sound in twenty minutes"}}},
         {"id":"b","target":{"selector":{"type":"TextQuoteSelector","exact":"Dogs must be carried"}}}]""");
    Run.of("find", page, "--anchor", notes, "--update", notes);
    assertThat(Path.of(notes))
        .content()
        .contains("the whole sound", "Slow", "Dogs must be carried");
  }

  @Test
  void typeOverridesTheName() throws IOException {
    String page = write("p.txt", "Some **bold** words");
    assertThat(Run.of("find", page, "--quote", "Some bold words", "--type", "md", "--json").out())
        .contains("\"text\":\"Some bold words\"");
    Run.of("find", page, "--quote", "a", "--type", "nonsense").assertRefused("nonsense");
  }

  @Test
  void jsonCannotReorderALine() throws IOException {
    assertThat(
            Run.of(
                    "share",
                    write("p.txt", "Some \u202ewords here"),
                    "--quote",
                    "Some words here",
                    "--json")
                .out())
        .doesNotContain("\u202e")
        .containsIgnoringCase("\\u202e");
  }

  @Test
  void lostOutputFailsTheCommand() throws IOException {
    OutputStream full = OutputStream.nullOutputStream();
    full.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            Main.run(
                new Terminal(InputStream.nullInputStream(), full, err),
                "find",
                write("p.txt", "Some words"),
                "--quote",
                "Some words",
                "--json"))
        .isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("output");
  }
}
