package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.core.internal.json.JsonTrees;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The flags, statuses and fields that scripts were written against. Add to these; never take away.
 */
class ReleasedInterfaceTest {
  private static final String PAGE = "../examples/article.html";

  @ParameterizedTest
  @CsvSource({
    "share,--quote --via --url --nth --scope --json --fail-altered",
    "check,--fix --json",
    "script,--via --endpoint",
    "find,--link --anchor --quote --heal --highlight --url --nth --scope --json --fail-altered",
    "batch,--threads",
    "serve,--port --host --origin --scope --all-permalinks --allow-origin",
    "plugins,--help"
  })
  void aCommandKeepsItsFlags(String command, String flags) {
    assertThat(Run.of(command, "-h").out().split("[\\s=,\\[\\]]+"))
        .contains(flags.split(" "))
        .contains("--plugins", "--set", "--config", "--help");
  }

  @Test
  void theExitStatusSaysFoundNotFoundOrBadInput() {
    assertThat(
            Stream.of("some words of it", "zebra crossing ahead", "the", " ")
                .flatMap(
                    quote ->
                        Stream.of("share", "find")
                            .map(command -> Run.of(command, PAGE, "--quote", quote).status())))
        .containsExactly(0, 0, 1, 1, 1, 1, 2, 2);
    assertThat(Run.of("-V").out()).startsWith("pullquote ").isEqualTo(Run.of("--version").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'op':'text','id':1|id text",
        "'op':'describe','start':40,'end':60,'url':'https://e.org/'|status start end text link precision engines selectors shares",
        "'op':'resolve','quote':'some word of it, a sentence'|fidelity differences",
        "'op':'resolve','link':'text=Nobody,book'|endsOnly",
        "'op':'describe','quote':'the','nth':2,'only':['link']|status start end text link precision",
        "'op':'resolve','quote':'some words of it'|status start end text confidence decidedBy",
        "'op':'resolve','quote':'the'|status count candidates",
        "'op':'resolve','link':'text=some words','heal':true|status start end text link precision",
        "'op':'resolve','link':'text=some&text=words'|status passages",
        "'op':'resolve','selectors':[{'type':'Odd'}]|status skipped",
        "'op':'nonsense'|id error"
      })
  void aBatchReplyKeepsItsFields(String request, String fields) {
    byte[] line = ("{'page':'" + PAGE + "'," + request + "}").replace('\'', '"').getBytes(UTF_8);
    Map<?, ?> reply =
        (Map<?, ?>) JsonTrees.parse(Run.withInput(line, "batch").out(), Limits.defaults());
    assertThat(reply.keySet()).map(String::valueOf).contains(fields.split(" "));
  }
}
