package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.io.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  @TempDir Path folder;
  private Path page;

  @BeforeEach
  void write() throws IOException {
    page = Files.writeString(folder.resolve("p.html"), "<p>😀 hé there</p>");
  }

  private String json(String text) {
    return text.replace('\'', '"').replace("PAGE", "\"page\":" + Json.write(page.toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void answersEachLineWhateverTheEncoding(String charset) {
    String lines =
        json(
            (charset.equals("UTF-8") ? "\ufeff" : "")
                + "{'op':'text',PAGE}\r\n\r\n  \n{'id':[1],'op':'describe',PAGE,'start':4,'end':2,'only':[]}\r\n{'op':'resolve',PAGE,'quote':'hé'}");
    assertThat(Run.withInput(lines.getBytes(Charset.forName(charset)), "batch").out())
        .isEqualTo(
            json(
                """
        {'text':'😀 hé there'}
        {'id':[1],'status':'exact','start':2,'end':4,'text':'hé'}
        {'status':'exact','start':2,'end':4,'text':'hé','confidence':1,'decidedBy':'LooseQuote','fidelity':'verbatim','differences':[]}
        """));
  }

  @Test
  void aLineInALegacyEncodingIsRefusedRatherThanReportedGone() {
    String lines =
        json("{'op':'resolve',PAGE,'quote':'hé'}\n{'op':'resolve',PAGE,'quote':'there'}");
    assertThat(
            Run.withInput(lines.getBytes(Charset.forName("windows-1252")), "batch").out().lines())
        .satisfiesExactly(
            first -> assertThat(first).contains("error", "line 1", "UTF-8"),
            second -> assertThat(second).contains("exact"));
  }

  @Test
  void aBadLineIsAnsweredAndTheRunGoesOn() {
    String lines =
        json(
            "nonsense\n{'id':2,'op':'x',PAGE}\n{'id':3,'op':'describe',PAGE,'start':0,'end':99}\n{'id':4,'op':'text','page':'none'}\n"
                + "x".repeat(999)
                + "\n{'id':6,'op':'resolve',PAGE,'link':'text=no'}\n");
    Run run = Run.withInput(lines.getBytes(UTF_8), "batch", "--set", "limits.requestBytes=500");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .zipSatisfy(
            List.of(
                "{'id':null,'error':'line 1: not valid JSON",
                "{'id':2,'error':'there is no op",
                "{'id':3,'error':'the field \\'end\\'",
                "{'id':4,'error':'none",
                "{'id':null,'error':'line 5: the line is over the limit",
                "{'id':6,'status':'gone'}"),
            (line, start) -> assertThat(line).startsWith(json(start)));
  }

  @Test
  void aSpanThatSeemsHiddenStillGetsItsSelectors() throws IOException {
    Files.writeString(page, "<p>a<p hidden>a closed tab");
    assertThat(
            Run.withInput(json("{'op':'describe',PAGE,'start':3,'end':9}").getBytes(UTF_8), "batch")
                .out())
        .contains(json("'status':'exact'"), json("'exact':'closed'"));
  }

  @Test
  void namesTheSourceThatHasAQuoteAndHowItDiffers() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("o.html"), "<p>😀 The board did not approve the sale last year.");
    String request =
        "{'op':'resolve','quote':'The board did approve the sale last year','pages':"
            + Json.write(List.of(page.toString(), other.toString()))
            + "}";
    assertThat(Run.withInput(json(request).getBytes(UTF_8), "batch").out())
        .contains(
            json(
                "'fidelity':'altered','differences':[{'kind':'negation','quote':'','source':'not','start':16,'end':19}],'page':'"
                    + other
                    + "'"));
  }

  @Test
  void aLineMayEndInAnyWay() {
    assertThat(
            Run.withInput(
                    json("{'op':'text',PAGE}\r{'op':'text',PAGE}\r\n\nx\r").getBytes(UTF_8),
                    "batch")
                .out()
                .lines())
        .hasSize(3)
        .last()
        .asString()
        .contains("line 4:");
  }

  @Test
  void manyThreadsKeepTheOrder() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      page =
          Files.writeString(
              folder.resolve(i / 3 + ".html"), "<p>page " + i / 3 + "<p>x".repeat(i / 3 % 7 * 100));
      lines.append(
          json("{'id':" + i + ",'op':'describe',PAGE,'start':0,'end':6,'url':'https://e.org/'}\n"));
    }
    byte[] input = lines.toString().getBytes(UTF_8);
    assertThat(Run.withInput(input, "batch", "--threads", "4").out())
        .hasLineCount(600)
        .isEqualTo(Run.withInput(input, "batch", "--threads", "1").out());
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void answersWithoutWaitingForMoreAndSeesAChangedFile() throws Exception {
    PipedOutputStream requests = new PipedOutputStream();
    PipedInputStream replies = new PipedInputStream();
    Terminal terminal =
        new Terminal(
            new PipedInputStream(requests),
            new PipedOutputStream(replies),
            OutputStream.nullOutputStream());
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(() -> Main.run(terminal, "batch"));
    BufferedReader reader = new BufferedReader(new InputStreamReader(replies, UTF_8));
    for (String text : List.of("first", "the second")) {
      Files.writeString(page, text);
      requests.write(json("{'op':'text',PAGE}\n\n").getBytes(UTF_8));
      requests.flush();
      assertThat(reader.readLine()).isEqualTo(json("{'text':'" + text + "'}"));
    }
    requests.close();
    assertThat(status.get()).isZero();
  }
}
