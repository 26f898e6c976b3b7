package dev.pullquote.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.text.Locators;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Marks in Java. The vectors in {@code marks.txt} are stored links, and are never written anew. */
class MarksTest {
  private static final Pullquote HEALING = Marked.PULLQUOTE.healing();
  private static final String PAGE =
      "<p>Visitors may leave their coats with the porter. [Lockers are rented for thirty days at the fair.] Keys that are lost cost two crowns.";

  private static String linkOf(String html) {
    Marked marked = Marked.of(html);
    return HEALING.link(marked.page(), marked.span()).url();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/marks.txt", delimiter = '¦', quoteCharacter = '`')
  void makesAndFollowsTheStoredMarks(String mark, String html, String later, String outcome) {
    if (!mark.startsWith("q1")) {
      assertThat(Locators.markIn(linkOf(html))).hasValue(mark);
    }
    Page page = Marked.read(later);
    Resolution found = Marked.PULLQUOTE.heal(page, "#" + mark);
    assertThat(
            found.status().name().toLowerCase(Locale.ROOT)
                + found.span().map(span -> " " + page.text(span)).orElse(""))
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"0", "700", "1500"})
  void anEditedPassageIsFoundAnywhereOnALongPage(int before) {
    Random random = new Random(before);
    List<String> paragraphs =
        new ArrayList<>(
            Stream.generate(() -> random.ints(20, 0, 5000).mapToObj(n -> "w" + n).toList())
                .map(words -> "<p>" + String.join(" ", words))
                .limit(1500)
                .toList());
    paragraphs.add(before, PAGE);
    String html = String.join("", paragraphs);
    Marked later = Marked.of(html.replace("thirty", "about ninety"));

    assertThat(HEALING.heal(later.page(), linkOf(html).split(":~:", -1)[0]).span())
        .hasValue(later.span());
  }

  @Test
  void aHealedLinkHasAFreshMarkOnlyIfTheOldOneHadAny() {
    String link = linkOf(PAGE);
    Marked later = Marked.of(PAGE.replace("thirty", "30"));
    assertThat(Marked.PULLQUOTE.heal(later.page().withUrl(link), link).link().map(Link::url))
        .hasValue(linkOf(PAGE.replace("thirty", "30")));
    assertThat(
            Marked.PULLQUOTE
                .heal(later.page(), link.replaceFirst("#\\w+", "#"))
                .link()
                .map(Link::url))
        .hasValue(later.link());
    assertThat(Marked.PULLQUOTE.link(later.page().withUrl(link), later.span()).url())
        .isEqualTo(later.link());
  }

  @Test
  void aMarkWithAnyCharacterChangedOrCutIsSkipped() {
    String mark = Locators.markIn(linkOf(PAGE)).orElseThrow();
    Page page = Marked.of(PAGE).page();
    for (int at = 1; at < mark.length(); at++) {
      for (String damaged :
          List.of(
              mark.substring(0, at),
              mark.substring(0, at)
                  + (mark.charAt(at) == '7' ? '8' : '7')
                  + mark.substring(at + 1))) {
        assertThat(HEALING.resolve(page, List.of(Locators.mark(damaged))).skipped())
            .as(damaged)
            .hasSize(1);
      }
    }
    assertThat(HEALING.heal(page, linkOf(PAGE).replace("#q2", "#q9")).status())
        .isEqualTo(Resolution.Status.EXACT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<h2 id=a>A</h2><h3 id=é>B</h3><p id=p>[Some words]|#%C3%A9",
        "<h2><a id=in></a>A</h2>[Some words]|#in",
        "<section id=s><h2>A</h2>[Some words]</section>|#s",
        "<h2 id=a>A</h2><h2>B</h2>[Some words]|#",
        "<h2 id=a>A</h2><h2 id=b hidden>B</h2>[Some words]<h2 id=c>C</h2>|#a"
      })
  void aLinkWithoutAMarkNamesTheHeadingAbove(String html, String fragment) {
    assertThat(Marked.of(html).link()).startsWith(Marked.URL + fragment + ":~:");
  }

  @Test
  void aRouteKeepsItsPlace() {
    Marked marked = Marked.of(PAGE);
    assertThat(HEALING.link(marked.page().withUrl(Marked.URL + "#/route"), marked.span()).url())
        .startsWith(Marked.URL + "#/route:~:");
  }
}
