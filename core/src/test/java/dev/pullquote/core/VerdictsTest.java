package dev.pullquote.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Page;
import dev.pullquote.fixtures.Marked;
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
  void aQuoteIsFoundInTheSourceThatIsMostFaithful() {
    Page draft = Marked.read("<p>The ferry leaves at nine on weekdays only.");
    Page timetable = Marked.read("<p>The ferry leaves at ten on weekdays only.");
    List<String> quotes =
        List.of("the ferry leaves at ten on weekdays", "The ferry leaves\nat nine");
    assertThat(Marked.PULLQUOTE.findEach(List.of(draft, timetable), quotes))
        .allMatch(found -> found.fidelity().orElseThrow() == Fidelity.VERBATIM)
        .map(Resolution::page)
        .containsExactly(timetable, draft);
  }
}
