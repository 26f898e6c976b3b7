package dev.pullquote.citations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.LimitException;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Spaces;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CitationsTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();
  private static final String FERRY =
      "The ferry leaves at nine on weekdays, and the last boat is back before dark.";
  private static final String MUSEUM = "The museum opens at ten and closes for lunch.";

  private static Verification checked(String answer, CitedSource... sources) {
    return Verification.of(PULLQUOTE, answer, List.of(sources));
  }

  private static CheckedQuote only(String answer, CitedSource... sources) {
    List<CheckedQuote> quotes = checked(answer, sources).quotes();
    assertThat(quotes).hasSize(1);
    return quotes.get(0);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/quotations.txt",
      delimiter = '¦',
      quoteCharacter = '¬',
      emptyValue = "")
  void findsTheseQuotations(String answer, String quotations) {
    assertThat(
            checked(answer.replace('|', '\n')).quotes().stream()
                .map(
                    citation ->
                        (citation.isUnpaired() ? "?" : "") + Spaces.collapse(citation.quote()))
                .collect(Collectors.joining(" + ")))
        .isEqualTo(quotations == null ? "" : quotations);
  }

  @Test
  void aFalseInnerQuotationFailsTheOuter() {
    assertThat(
            only(
                    "\"He called it a \"great success\" in the hearing\"",
                    CitedSource.excerpt("a", "He called it a \"total failure\" in the hearing."))
                .isFaulty())
        .isTrue();
  }

  @Test
  void aQuoteMayRunAcrossOverlappingOrNeighbouringExcerpts() {
    String answer = "“leaves at nine on weekdays, and the last boat is back”";
    CitedSource first = CitedSource.excerpt("a", FERRY.substring(0, 45)).withUrl("https://e.org/f");
    for (CitedSource[] excerpts :
        List.of(
            new CitedSource[] {
              CitedSource.excerpt("b", FERRY.substring(17)).withUrl("https://e.org/f"), first
            },
            new CitedSource[] {
              first.withStart(0),
              CitedSource.excerpt("b", FERRY.substring(45)).withUrl("https://e.org/f").withStart(45)
            })) {
      assertThat(only(answer, excerpts).resolution().fidelity()).hasValue(Fidelity.VERBATIM);
    }
  }

  @Test
  void anExactMatchInALaterSourceWins() {
    assertThat(
            only(
                    "“The ferry leaves at nine on weekdays”",
                    CitedSource.excerpt("old", FERRY.replace("nine", "six")),
                    CitedSource.excerpt("new", FERRY))
                .source()
                .map(CitedSource::id))
        .hasValue("new");
  }

  @ParameterizedTest
  @CsvSource({
    "[1],false",
    "[2],true",
    "[museum],true",
    "[ferry],false",
    "'[1, 2]',false",
    "[7],true",
    "(Passage 2),true",
    "(Source 1),false",
    "(Sources 1 and 2),false",
    "【2†source】,true",
    "[[2]](https://example.org/a),true",
    "[[1]](https://example.org/a),false",
    "[sic],false"
  })
  void aMarkerMustNameASourceThatHasTheWords(String marker, boolean isWrong) {
    assertThat(
            only(
                "“The ferry leaves at nine” " + marker + ".",
                CitedSource.excerpt("ferry", FERRY),
                CitedSource.excerpt("museum", MUSEUM)))
        .returns(isWrong, CheckedQuote::isMisattributed)
        .returns(isWrong, CheckedQuote::isFaulty);
  }

  @Test
  void withNoSourcesAQuoteIsGoneButAMerePhraseIsNoFault() {
    Verification checked = checked("A “ghost ship” and “the ferry leaves at nine”.");
    assertThat(checked.quotes()).hasSize(2).allMatch(quote -> quote.source().isEmpty());
    assertThat(checked.faults())
        .map(CheckedQuote::quote)
        .containsExactly("the ferry leaves at nine");
  }

  @Test
  void anExcerptsLinkClaimsOnlyWhatItKnows() {
    String answer = "“The ferry leaves at nine”";
    CitedSource excerpt = CitedSource.excerpt("a", FERRY);
    assertThat(only(answer, excerpt.withUrl("https://e.org/f")).link().orElseThrow())
        .startsWith("https://e.org/f#:~:text=The");
    assertThat(
            only(answer, excerpt.withUrl("https://e.org/f.pdf").withPageNumber(4))
                .link()
                .orElseThrow())
        .startsWith("https://e.org/f.pdf#page=4");
    CheckedQuote stored = only(answer, excerpt.withUrl("s3://bucket/f"));
    assertThat(stored.link()).isEmpty();
    assertThat(stored.source().flatMap(CitedSource::url)).hasValue("s3://bucket/f");
  }

  @Test
  void theAnswerKeepsItsMarkdownAndItsHtmlStaysText() {
    Verification checked =
        checked(
            "# Times\n\n<img src=x onerror=a()> “The **ferry** leaves at nine” but “The museum opens at two and closes” [x](javascript:a())",
            CitedSource.excerpt("a", FERRY).withUrl("https://e.org/f(1)"),
            CitedSource.excerpt("b", MUSEUM));
    var page = Jsoup.parse(checked.html());

    assertThat(checked.markdown()).startsWith("# Times\n\n<img");
    assertThat(page.select("a[href^=https]").html())
        .isEqualTo("The <strong>ferry</strong> leaves at nine");
    assertThat(page.select("img, [href^=javascript]")).isEmpty();
    assertThat(page.text()).contains("<img src=x", "altered");
  }

  @ParameterizedTest
  @ValueSource(strings = {"](a ", "[", "\"a ", "“", "> ", "`a`` "})
  void repeatedMarksEndInAnAnswerOrAClearRefusal(String piece) {
    try {
      assertThat(checked(piece.repeat(40_000), CitedSource.excerpt("a", FERRY)).markdown())
          .contains(piece.strip());
    } catch (LimitException refused) {
      assertThat(refused).hasMessageContaining("limits.");
    }
  }
}
