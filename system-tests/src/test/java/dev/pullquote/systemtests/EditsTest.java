package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.core.Resolution;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.web.internal.pages.Address;
import dev.pullquote.web.internal.permalinks.Permalink;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The table of edits in Java. The page script runs the same one. */
class EditsTest {
  private static String outcomeOf(Resolution found) {
    return found.status().name().toLowerCase(Locale.ROOT)
        + found.span().map(span -> " " + found.page().text(span)).orElse("");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/edits.txt", delimiter = '¦', quoteCharacter = '`')
  void selectorsFind(String html, String later, String outcome) {
    assertThat(outcomeOf(Marked.PULLQUOTE.resolve(Marked.read(later), Marked.of(html).describe())))
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/edits.txt", delimiter = '¦', quoteCharacter = '`')
  void aLinkWithAMarkFinds(String html, String later, String outcome) {
    Marked marked = Marked.of(html);
    String link = Marked.PULLQUOTE.healing().link(marked.page(), marked.span()).url();

    assertThat(outcomeOf(Marked.PULLQUOTE.heal(Marked.read(later), link))).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/edits.txt", delimiter = '¦', quoteCharacter = '`')
  void aPermalinkFinds(String html, String later, String outcome) {
    Marked marked = Marked.of(html);
    String path =
        Permalink.of(Marked.PULLQUOTE, Address.parse("/t"), marked.page(), marked.span())
            .path(Permalink.PAGE);

    String location = Permalinks.visit(path, later);

    assertThat(
            outcomeOf(
                Marked.PULLQUOTE.follow(
                    Marked.read(later), location.contains(":~:") ? location : "text=%00")))
        .isEqualTo(outcome.replaceFirst("^changed", "exact"));
  }
}
