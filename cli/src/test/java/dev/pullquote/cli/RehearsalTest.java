package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  @Test
  void reachesEachKindOfAnswerAndLeavesNothing(@TempDir Path folder) throws IOException {
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Rehearsal.main(new String[] {folder.resolve("page.html").toString()});
    } finally {
      System.setOut(usual);
    }

    assertThat(printed.toString(UTF_8))
        .contains(
            "\"status\":\"exact\"",
            "\"status\":\"changed\"",
            ":~:text=",
            "/gone.html → /renamed.html")
        .doesNotContain("\"error\"");
    assertThat(folder).isEmptyDirectory();
  }
}
