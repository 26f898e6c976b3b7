package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the fuzzer's starting inputs and past findings, one a line, with \n for a line feed. */
class FuzzCorpusTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        FuzzTargets.Directives.class,
        FuzzTargets.Selectors.class,
        FuzzTargets.Ranges.class,
        FuzzTargets.Documents.class,
        FuzzTargets.Quotes.class,
        FuzzTargets.Permalinks.class,
        FuzzTargets.Styles.class,
        FuzzTargets.Marks.class,
        FuzzTargets.Cfis.class,
        FuzzTargets.Captions.class,
        FuzzTargets.Quotations.class,
        FuzzTargets.Pdfs.class
      })
  void noInputBreaksItsTarget(Class<?> target) throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/fuzz", target.getSimpleName() + ".txt")))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThatCode(
                        () ->
                            target
                                .getMethod("fuzzerTestOneInput", byte[].class)
                                .invoke(null, line.replace("\\n", "\n").getBytes(UTF_8)))
                    .doesNotThrowAnyException());
  }
}
