package dev.pullquote.chunkers.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownChunkerTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();

  private static Page read(String markdown) {
    return PULLQUOTE.read(Source.of(markdown.replace('¶', '\n').getBytes(UTF_8), "text/markdown"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "# A *b*¶¶See [the map](https://e.org/m \"t\") and `` `x` ``.¦A b/See the map and `x`.",
        "> one¶> ~~two~~  ¶> three¦one two/three",
        "- [x] done¶- ![pic](p.png) next¶¶1. <https://e.org>¦done/next/https://e.org",
        "| a | b \\| c |¶|---|---|¶| **d** | e |¦a/b | c/d/e",
        "2 \\* 3 &lt; 7 &amp; caf&eacute; &nope;¦2 * 3 < 7 & café &nope;",
        "Tide[^n] turns¶¶[^n]: At noon.¶¶[ref]: https://e.org¦Tide turns/At noon.",
        "```java¶a *b*¶  c¶```¶after¦a *b*/  c/after",
        "<div title='>'>x <b>y</b><!-- z --></div>¶¶10<sup>3</sup> a<br>b¦x y/10³ a/b",
        "---¶title: T¶---¶Body¦Body"
      })
  void readsWhatIsRenderedAndKeepsTheSourceAsItsText(String markdown, String read) {
    Page page = read(markdown);
    assertThat(page.text()).isEqualTo(markdown.replace('¶', '\n'));
    assertThat(page.readingText(page.whole()).replace('\n', '/')).isEqualTo(read);
  }

  @Test
  void theTitleIsTheFrontMattersOrTheFirstHeadings() {
    assertThat(
            Stream.of("---¶title: \"A: b\"¶---¶# c", "text¶¶## The `c`¶# d")
                .map(markdown -> read(markdown).title()))
        .containsExactly("A: b", "The c");
  }

  @Test
  void aQuoteIsFoundWithAndWithoutItsMarkup() {
    Page page = read("Read the **[tide table](docs/tides.md)** before you sail.");
    assertThat(PULLQUOTE.find(page, "the tide table before you").status())
        .isEqualTo(Resolution.Status.EXACT);
    assertThat(PULLQUOTE.find(page, "the **[tide table](docs/tides.md)** before").fidelity())
        .hasValue(Fidelity.VERBATIM);
  }

  @Property(seed = "3", tries = 2000)
  void anySourceIsTiled(@ForAll long seed) {
    List<String> pieces =
        List.of(
            "a", " ", "\n", "\n\n", "*", "`", "```", "> ", "- ", "[", "](x)", "]", "[^1]", ": ",
            "|", "|-|", "<b>", "<div>", "&amp;", "&#0;", "\\", "\t", "#", "---", "!");
    String source =
        "x"
            + new Random(seed)
                .ints(25, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    assertThat(read(source).text()).isEqualTo(source);
  }

  private static void assertRefused(String markdown, String limit) {
    assertThatThrownBy(() -> read(markdown))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void markdownIsHeldToLimits() {
    assertRefused("a<b>".repeat(3_000_001), "limits.pageTags");
    String table =
        "|a".repeat(1000)
            + "\n"
            + "|-".repeat(1000)
            + "\n"
            + ("|b".repeat(1000) + "\n").repeat(1100);
    assertRefused(table, "limits.markdownItems");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "a.md¦!!! note|    Mind the **step** down.¦Mind the step down",
        "a.md¦::: tip|Mind the step down.|:::¦Mind the step down",
        "a.md¦> [!NOTE]|> Mind the step down.¦Mind the step down",
        "a.mdx¦import X from './x'||<X a={1}>Mind the {/* c */}step down.</X>¦Mind the step down"
      })
  void markdownIsReadAsItsSiteShowsIt(String name, String text, String words) {
    Page page =
        PULLQUOTE.read(Source.of(text.replace('|', '\n').getBytes(UTF_8), "").withName(name));
    assertThat(page.readingText(page.whole())).contains(words).doesNotContain("!", ":::", "import");
  }
}
