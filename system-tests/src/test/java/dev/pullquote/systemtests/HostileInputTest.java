package dev.pullquote.systemtests;

import static dev.pullquote.fixtures.Marked.PULLQUOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.chunkers.html.Highlighter;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution.Status;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.fixtures.Marked;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeout only turns a hang into a failure; speed is measured in the benchmarks. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostileInputTest {
  private static void exercise(Page page, Span span) {
    assertThat(PULLQUOTE.share(page, span)).isPresent();
    assertThat(PULLQUOTE.resolve(page, PULLQUOTE.describe(page, span)).span()).hasValue(span);
    String text = page.text(span);
    String nearly =
        text.substring(0, text.length() / 2) + "Z" + text.substring(text.length() / 2 + 1);
    // A quote never starts or ends inside a word.
    boolean insideWord = text.matches("[a\u0301]+") && page.text().length() == 1_000_000;
    assertThat(PULLQUOTE.find(page, text).status())
        .isIn(insideWord ? List.of(Status.GONE) : List.of(Status.EXACT, Status.AMBIGUOUS));
    assertThat(PULLQUOTE.find(page, nearly).status()).isNotEqualTo(Status.EXACT);
    assertThat(
            PULLQUOTE
                .resolve(
                    page,
                    List.of(
                        Locator.of("TextQuoteSelector")
                            .with("exact", nearly)
                            .with("prefix", text)
                            .with("suffix", text)))
                .status())
        .isNotEqualTo(Status.EXACT);
    assertThat(
            PULLQUOTE
                .resolve(
                    page,
                    List.of(
                        Locator.of("TextQuoteSelector").with("exact", "Z" + text),
                        PULLQUOTE.describe(page, span, "position").orElseThrow()))
                .status())
        .isNotEqualTo(Status.EXACT);
    String half = Percent.encode(nearly.substring(0, Math.min(nearly.length(), 49_000)));
    assertThat(
            PULLQUOTE
                .heal(
                    page,
                    "text="
                        + Percent.encode(text.substring(0, text.length() / 2))
                        + "-,"
                        + half
                        + "Z")
                .status())
        .isNotEqualTo(Status.EXACT);
    assertThat(Highlighter.highlight(page, List.of(span))).contains("<mark>");
  }

  @Test
  void deepNesting() {
    Page page =
        Marked.read(
            "<style>div div div div span *{display:none}</style>"
                + "<div>".repeat(100_000)
                + "deep down here");
    exercise(page, page.whole());
    assertThat(
            PULLQUOTE
                .resolve(
                    page,
                    Marked.selectors(
                        "{'type':'XPathSelector','value':'//text()[contains(., \\'deep\\')]'}"))
                .text())
        .hasValue("deep down here");
  }

  @Test
  void manyEqualParagraphs() {
    Page page =
        Marked.read(
            "<style>p:nth-child(odd){display:block}h1~p{display:none}</style>"
                + "<p>the same words</p>\n".repeat(200_000));
    exercise(page, new Span(1_500_000, 1_500_014));
    exercise(page, new Span(1_500_000, 1_590_014));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a ", "東", "\u0301a", "."})
  void aMegabyteOfOneLetter(String unit) {
    Page page = Marked.read("<p>" + unit.repeat(1_000_000 / unit.length()));
    exercise(page, new Span(500_000, 500_011));
    exercise(page, new Span(500_000, 590_001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "XPathSelector¦//*[count(//*[count(//*[count(//*)>0])>0])>0]",
        "XPathSelector¦//*/following::*/following::*/preceding::*[0]",
        "CssSelector¦:has(~ * :has(~ * :has(~ * x)))",
        "CssSelector¦:not(:not(x) ~ :not(:not(x) ~ :not(y ~ *)) ~ x) ~ y ~ p"
      })
  void aCostlySelectorIsStopped(String type, String value) {
    Pullquote hasty = Pullquote.builder().limit(Limit.SELECTOR_MILLIS, 50).build();
    Page page = Marked.read("<p><b>x</b><b><i>x</i></b></p>".repeat(20_000));
    assertThatThrownBy(() -> hasty.resolve(page, List.of(Locator.of(type).with("value", value))))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("limit", "limits.selectorMillis");
  }

  @Test
  void eachLimitIsNamedAndCanBeRaised() {
    Page page = Marked.read("<p>one two three");
    Locator nested =
        Locator.of("CssSelector")
            .with("value", "p")
            .refinedBy(
                Locator.of("TextQuoteSelector")
                    .with("exact", "one")
                    .refinedBy(Locator.of("TextQuoteSelector").with("exact", "n")));
    Map<Limit, Consumer<Pullquote>> uses =
        Map.of(
            Limit.PAGE_BYTES, pullquote -> pullquote.read(Source.html("<p>abc")),
            Limit.PAGE_TAGS, pullquote -> pullquote.read(Source.html("<p>a<p>b<p>c")),
            Limit.QUOTE_LENGTH, pullquote -> pullquote.find(page, "one"),
            Limit.SELECTORS, pullquote -> pullquote.follow(page, "text=a&text=b"),
            Limit.NESTING, pullquote -> pullquote.resolve(page, List.of(nested)));
    uses.forEach(
        (limit, use) -> {
          assertThatThrownBy(() -> use.accept(Pullquote.builder().limit(limit, 1).build()))
              .isInstanceOf(LimitException.class)
              .hasMessageContainingAll("limit of 1", limit.setting());
          use.accept(Pullquote.builder().limit(limit, 10).build());
        });
    assertThatThrownBy(() -> SelectorJson.read("[".repeat(100_000)))
        .hasMessageContaining("limits.nesting");
  }
}
