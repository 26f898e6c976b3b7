package dev.pullquote.citations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.core.Pullquote;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveritiesTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();
  private static final List<CitedSource> SOURCES =
      List.of(
          CitedSource.excerpt("ferry", "The **old** [ferry](f.md) leaves at nine.")
              .withMediaType("text/markdown")
              .withUrl("https://e.org/f"),
          CitedSource.excerpt("museum", "The museum opens at ten."));

  @ParameterizedTest
  @CsvFileSource(resources = "/severities.txt", delimiter = '¦', quoteCharacter = '¬')
  void quotationsHaveTheseSeverities(
      String source, String question, String answer, String severities) {
    Verification checked =
        Verification.of(
            PULLQUOTE,
            answer,
            List.of(CitedSource.excerpt("a", source)),
            Objects.toString(question, ""));

    assertThat(
            checked.quotes().stream()
                .map(quote -> quote.severity().name())
                .collect(Collectors.joining(" ")))
        .isEqualToIgnoringCase(severities);
  }

  @Test
  void quotationsThatComeAsDataAreAllCheckedWithTheirSources() {
    List<CitedQuote> cited =
        List.of(
            new CitedQuote("opens at ten", "2"),
            new CitedQuote("opens at ten", null),
            new CitedQuote("opens at ten", "ferry"),
            new CitedQuote("opens at ten", "zoo"),
            new CitedQuote("Closed", null));

    assertThat(Verification.ofQuotations(PULLQUOTE, cited, SOURCES).quotes())
        .map(quote -> quote.isFaulty() + " " + quote.problem())
        .containsExactly(
            "false ", "false ", "true misattributed", "true misattributed", "true not found");
  }

  @Test
  void anAnswerWithNoQuotationSaysThatNothingWasChecked() {
    assertThat(Verification.of(PULLQUOTE, "At nine.", SOURCES).reply().get("warning"))
        .asString()
        .contains("nothing was checked");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<answer>\nIt says “%s”.\n</answer>", "[1]: Guide \"%s\"", "It says <q>%s</q>."})
  void aLinkIsMadeOfRenderedWordsInAnyFormOfAnswer(String form) {
    assertThat(
            Verification.of(PULLQUOTE, form.formatted("The old ferry leaves at nine"), SOURCES)
                .html())
        .contains("href=\"https://e.org/f#:~:text=The%20old%20ferry%20leaves%20at%20nine\"");
  }
}
