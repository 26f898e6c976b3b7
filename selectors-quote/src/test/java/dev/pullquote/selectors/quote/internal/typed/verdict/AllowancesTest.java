package dev.pullquote.selectors.quote.internal.typed.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.selectors.quote.internal.typed.LooseSearch;
import dev.pullquote.text.Matchers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the table of each allowance, and those of the checks that no allowance can lift. A row is a
 * source, with ¶ between blocks and ↵ between lines; a quote; and its fidelity.
 */
class AllowancesTest {
  static Stream<String> tables() {
    return Stream.concat(
        Verdict.ALLOWANCES.stream().map(allowance -> allowance.getClass().getSimpleName()),
        Stream.of("Veto", "Punctuation", "Cuts"));
  }

  private static List<String> rowsOf(String table) {
    try {
      return Files.readAllLines(Path.of("src/test/resources/allowances", table + ".txt"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<String> rows() {
    return tables().flatMap(table -> rowsOf(table).stream());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aQuoteHasThisFidelity(String row) {
    String[] cells = row.split("¦", -1);
    Page.Builder builder = Page.builder();
    for (String block : cells[0].split("¶", -1)) {
      builder.text(block.replace('↵', '\n'), Chunk.Kind.LINES, null).blockEdge();
    }
    Search search = Matchers.search(builder.build(), List.of(), Limits.defaults());

    assertThat(
            new LooseSearch(search, cells[1])
                .find()
                .map(match -> match.fidelity().orElseThrow().name())
                .findFirst()
                .orElse("gone"))
        .isEqualToIgnoringCase(cells[2]);
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aTableHasWhatMustPassAndWhatMustNot(String table) {
    assertThat(rowsOf(table))
        .anyMatch(row -> row.endsWith("altered"))
        .anyMatch(row -> !row.endsWith("altered"));
  }
}
