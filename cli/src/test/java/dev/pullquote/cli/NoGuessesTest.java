package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Percent;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links that are alive on a published page, although its source does not show that. */
class NoGuessesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "b.md|--8<-- \"hours.md\"~~The lock opens at eight on all weekdays|b.md|The lock opens at nine on all weekdays|unchecked",
        "b.md|{{#include hours.md}}~~The lock opens at eight on all weekdays|b.md|The lock opens at nine on all weekdays|unchecked",
        "b.md|Install {{ product }} before you start the engine|b.md|Install Barge before you start the engine|unchecked",
        "b.mdx|Install {props.name} before you start the engine|b.mdx|Install Barge before you start the engine|unchecked",
        "b.md|The lock opens -- mostly -- at dawn|b.md|The lock opens – mostly – at dawn|ok",
        "b.md|The lock \"opens\" --- or not...|b.md|The lock “opens” — or not…|ok",
        "01-guide/02-locks.md|The lock opens at dawn|/guide/locks|The lock opens at dawn|unchecked",
        "b.md|---~slug: locks~---~The lock opens at dawn|/locks/|The lock opens at dawn|unchecked",
        "b.md|---~slug: c~---~The lock opens at noon in winter|/b/|The lock opens at dawn in winter|unchecked",
        "deep/b.md|The lock opens at dawn|{{< ref \"b.md\" >}}|The lock opens at dawn|unchecked",
        "b.html|<div id=app></div><script src=app.js></script>|b.html|The lock opens at dawn|unchecked"
      })
  void isNoFaultAndIsNotRewritten(
      String name, String source, String target, String words, String status) throws IOException {
    Scratch files = new Scratch(folder);
    files.write(name, source.replace('~', '\n'));
    String link = "[y](" + target + "#:~:text=" + Percent.encode(words) + ")";
    Path file = files.write("a.md", link);

    Run run = Run.of("check", folder.toString(), "--fix");

    assertThat(run.out()).contains("0 faulty, 0 fixed", "1 " + status);
    assertThat(file).hasContent(link);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "The lock opens -- mostly -- at dawn|#:~:text=The%20lock%20opens,at%20dawn|3",
        "Install {{ product }} before you start|#:~:text=Install,before%20you%20start|3",
        "`ls --all`|#:~:text=ls%20%2D%2Dall|3",
        "Wait for it...|#:~:text=Wait,for%20it%2E%2E%2E|0"
      })
  void aLinkFromASourceAvoidsWhatAGeneratorRetypesOrPromisesNothing(
      String source, String link, int engines) throws IOException {
    Path page = new Scratch(folder).write("b.md", source);
    String request =
        Json.write(
            Map.of("op", "describe", "page", page.toString(), "start", 0, "end", source.length()));

    JsonObject reply =
        JsonObject.parse(Run.withInput(request.getBytes(UTF_8), "batch").out(), Limits.defaults());

    assertThat(reply.string("link")).isEqualTo(link);
    assertThat((List<?>) reply.get("engines")).hasSize(engines);
  }
}
