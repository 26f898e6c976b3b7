package dev.pullquote.citations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();
  private static final List<CitedSource> SOURCES =
      List.of(
          CitedSource.excerpt(
                  "timetable.txt",
                  "The first boat leaves the harbour at 6:15 on weekdays. It is never late.")
              .withUrl("https://e.org/t"),
          CitedSource.excerpt("Harbour Guide", "Dogs must be kept on a lead on the upper deck.")
              .withUrl("https://e.org/g"));
  private static final String TRUE = "The first boat leaves the harbour at 6:15";
  private static final String FALSE = TRUE.replace("6:15", "7:15");

  private static List<String> verdicts(List<CheckedQuote> quotes) {
    return quotes.stream()
        .map(quote -> quote.span() + quote.quote() + quote.severity() + quote.link())
        .toList();
  }

  @Test
  void howeverAnAnswerIsCutItGetsTheVerdictsOfTheWholeAndEveryFaultIsMarked() {
    List<String> parts =
        List.of(
            "It says ",
            "\"" + TRUE + "\"",
            "“" + FALSE + "”",
            " [1]",
            " [2]",
            ". ",
            "\n",
            "\n\n",
            "> " + FALSE + "\n",
            "```\n",
            "`",
            "\"",
            "the boats' crews aren't ",
            "- ",
            "A so-called 'lead'",
            "<q>",
            "</q>",
            "    ",
            "{",
            ", said Ann");
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      String answer =
          random
              .ints(1 + random.nextInt(14), 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining());
      List<CheckedQuote> told = new ArrayList<>();
      StreamedVerification check =
          new StreamedVerification(PULLQUOTE, SOURCES, "").onVerdict(told::add);
      StringBuilder shown = new StringBuilder();
      int at = 0;
      while (at < answer.length()) {
        int end = Math.min(answer.length(), at + 1 + random.nextInt(9));
        shown.append(check.accept(answer.substring(at, end)));
        at = end;
      }
      shown.append(check.finish());

      Verification whole = Verification.of(PULLQUOTE, answer, SOURCES);
      assertThat(verdicts(told)).as(answer).isEqualTo(verdicts(whole.quotes()));
      assertThat(shown.toString().split("\\*\\*\\\\\\[", -1).length - 1)
          .as(answer)
          .isGreaterThanOrEqualTo(whole.faults().size());
    }
  }

  @Test
  void onlyAQuotationAndTheRestOfItsSentenceAreHeldBack() {
    StreamedVerification check = new StreamedVerification(PULLQUOTE, SOURCES, "");

    assertThat(
            Stream.of("It's early. It says", " \"" + FALSE, "\" [1]. ", "So ", "go.")
                .map(check::accept))
        .satisfiesExactly(
            text -> assertThat(text).isEqualTo("It's early. It says"),
            text -> assertThat(text).isEqualTo(" "),
            text -> assertThat(text).isEmpty(),
            text -> assertThat(text).contains(FALSE, "altered").endsWith("[1]. So "),
            text -> assertThat(text).isEqualTo("go."));
  }

  @Test
  void aRetrySaysWhatTheSourceHasAndTheAnswerCanBePutRight() {
    Verification checked = Verification.of(PULLQUOTE, "It says \"" + FALSE + "\".", SOURCES);

    assertThat(checked.retryPrompt()).contains("7:15, where the source has 6:15");
    assertThat(checked.corrected()).isEqualTo("It says \"" + TRUE + "\".");
  }

  @Test
  void aJsonAnswerIsCheckedWithinItsStringsAndStaysValid() {
    String json =
        Json.write(
            List.of(
                Map.of("answer", "The first boat goes early."),
                Map.of("a", "It says \"" + TRUE + "\".\nIt says \"" + FALSE + "\".")));
    Verification checked = Verification.of(PULLQUOTE, json, SOURCES);

    assertThat(checked.quotes())
        .map(CheckedQuote::severity)
        .containsExactly(Severity.NONE, Severity.FAULT);
    assertThat(checked.markdown()).isEqualTo(json.replace("7:15\\\"", "7:15\\\" [altered]"));
    assertThat(checked.corrected()).isEqualTo(json.replace("7:15", "6:15"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"@\" [cite: #]|1|2",
        "\"@\"【4:0†#】|timetable.txt|Harbour Guide",
        "\"@\" ([source](https://e.org/#))|t|g",
        "[\"@\"](https://e.org/#)|t|g",
        "> @~> — #|Timetable|Harbour Guide",
        "According to the #, \"@\".|timetable|Harbour Guide",
        "\"@\" (#, p. 3).|Timetable|Harbour Guide"
      })
  void aWrongSourceIsNoticedInEachFormOfCiting(String form, String right, String wrong) {
    assertThat(
            Stream.of(right, wrong)
                .map(
                    name ->
                        Verification.of(
                                PULLQUOTE,
                                form.replace("#", name).replace("@", TRUE).replace('~', '\n'),
                                SOURCES)
                            .quotes()
                            .get(0)
                            .problem()))
        .containsExactly("", "misattributed");
  }

  @Test
  void aProvidersCitationMayBeCutInsideAWordAndCountsItsSourcesFromZero() {
    List<CitedQuote> cited =
        List.of(
            new CitedQuote(TRUE + " on week...", null, 0),
            new CitedQuote(TRUE + " on Sund...", null, 0),
            new CitedQuote(TRUE, null, 1));

    assertThat(Verification.ofQuotations(PULLQUOTE, cited, SOURCES).quotes())
        .map(CheckedQuote::isFaulty)
        .containsExactly(false, true, true);
    assertThat(
            Verification.of(PULLQUOTE, "See <cite>The Harbour Handbook</cite>.", SOURCES).quotes())
        .isEmpty();
  }
}
