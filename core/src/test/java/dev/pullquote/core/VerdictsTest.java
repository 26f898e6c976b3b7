package dev.pullquote.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Page;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class VerdictsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/verdicts.txt", delimiter = '¦', quoteCharacter = '`')
  void aQuoteGetsThisVerdict(String html, String quote, String verdict) {
    Resolution found =
        Marked.PULLQUOTE.find(
            Marked.read("<p>" + html.replace("FILLER", "<p>Rain is due on Monday.".repeat(20))),
            quote);
    assertThat(
            Stream.concat(
                    Stream.of(found.fidelity().map(Fidelity::name).orElse("gone")),
                    found.differences().stream().map(difference -> difference.kind().name()))
                .collect(Collectors.joining(" ")))
        .isEqualToIgnoringCase(verdict);
  }

  @Test
  void aWholeAnswerIsCheckedAgainstTheSourceThatIsMostFaithful() {
    Page draft = Marked.read("<p>The ferry leaves at nine on weekdays only.");
    Page timetable = Marked.read("<p>The ferry leaves at ten on weekdays only.");
    String answer =
        "A 5\" nail. One says „the ferry leaves at ten on weekdays“.\n\n> The ferry leaves\n> at nine\n> — The draft";
    assertThat(Marked.PULLQUOTE.verify(answer, List.of(draft, timetable)))
        .map(
            citation ->
                List.of(
                    citation.quote(),
                    citation.resolution().page(),
                    citation.resolution().fidelity().orElseThrow()))
        .containsExactly(
            List.of("the ferry leaves at ten on weekdays", timetable, Fidelity.VERBATIM),
            List.of("The ferry leaves\nat nine", draft, Fidelity.VERBATIM));
  }
}
