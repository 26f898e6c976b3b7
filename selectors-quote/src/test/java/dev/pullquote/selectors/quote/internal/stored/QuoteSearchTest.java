package dev.pullquote.selectors.quote.internal.stored;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.text.Matchers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuoteSearchTest {
  private static final Anchor ANCHOR =
      new Anchor(
          "The office opens at dawn. ",
          "The old ferry leaves at nine.",
          " Tickets are sold on board.");

  /** The text of each match that has enough evidence, after = if it is exact, and else ~. */
  private static List<String> accepted(String text, Function<Search, Stream<Match>> finder) {
    Page page = Page.builder().text(text, Chunk.Kind.TEXT, null).build();
    return finder
        .apply(Matchers.search(page, List.of(), Limits.defaults()).approximately(List.of()))
        .filter(match -> match.evidence() >= Match.SUFFICIENT)
        .map(match -> (match.isExact() ? "=" : "~") + page.text(match.span()))
        .distinct()
        .toList();
  }

  private static List<String> accepted(String text) {
    return accepted(text, search -> new QuoteSearch(search, ANCHOR).find());
  }

  @ParameterizedTest
  @CsvSource({
    "=,The old   ferry leaves at nine.",
    "~,The OLD ferry leaves at nine.",
    "~,The old ferry departs at nine.",
    "~,The old ferry from the island leaves at nine."
  })
  void aPassageIsFoundAsItNowReads(String sign, String passage) {
    assertThat(accepted(ANCHOR.prefix() + passage + ANCHOR.suffix()))
        .containsExactly(sign + passage);
  }

  @Test
  void unchangedWordsAreFoundWithoutTheirContext() {
    assertThat(accepted("Gulls circle above. " + ANCHOR.quote() + " Bring a warm coat."))
        .containsExactly("=" + ANCHOR.quote());
  }

  @Test
  void whatTookAPassagesPlaceIsNotThePassage() {
    assertThat(accepted(ANCHOR.prefix() + "Dogs must be carried." + ANCHOR.suffix())).isEmpty();
  }

  @Test
  void aLookAlikeIsNotTakenOnceTheContextHasClosedUp() {
    assertThat(
            accepted(
                ANCHOR.prefix()
                    + ANCHOR.suffix()
                    + " Elsewhere, much has changed since then. The new ferry leaves at ten."))
        .isEmpty();
  }

  @Test
  void aPassageIsFoundByItsEndsThoughOneHasChanged() {
    String passage = "The old ferry departs the harbour at nine, and is back before dark";

    assertThat(
            accepted(
                "It is dawn. " + passage + ". Gulls follow it.",
                search ->
                    new EndsSearch(search)
                        .find("", "The old ferry leaves the", "and is back before dark", "", 0)))
        .containsExactly("~" + passage);
  }
}
