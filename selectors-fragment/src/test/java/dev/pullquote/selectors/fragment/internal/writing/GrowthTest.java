package dev.pullquote.selectors.fragment.internal.writing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.fragment.TextDirective;
import dev.pullquote.selectors.fragment.internal.page.SearchText;
import org.junit.jupiter.api.Test;

/** The worked example in {@link Growth}. */
class GrowthTest {
  /** The directive for the words in square brackets, on a page that goes on with this text. */
  private static TextDirective directiveFor(Page.Builder start, String marked) {
    Page page = start.text(marked.replaceAll("[\\[\\]]", ""), Chunk.Kind.TEXT, null).build();
    Span span = new Span(marked.indexOf('['), marked.indexOf(']') - 1);
    return Generator.generate(SearchText.of(page), span).orElseThrow().directive();
  }

  @Test
  void aShortCoreGrowsUntilItHasSubstance() {
    assertThat(directiveFor(Page.builder(), "Our ferry leaves [at nine] each day"))
        .isEqualTo(new TextDirective("leaves", "at nine", "", "each"));
  }

  @Test
  void aRivalMakesTheSideGrowThatTellsThemApart() {
    assertThat(
            directiveFor(
                Page.builder(),
                "Their ferry leaves at nine each day. Our ferry leaves [at nine] each day."))
        .isEqualTo(new TextDirective("Our ferry leaves", "at nine", "", "each"));
  }

  @Test
  void aWordThatAPhantomHasIsNotTheFirstTerm() {
    Page.Builder searchBox = Page.builder().empty(Chunk.Kind.FIELD, "leaves", null).blockEdge();

    assertThat(directiveFor(searchBox, "Our ferry leaves [at nine] each day"))
        .isEqualTo(new TextDirective("", "at nine", "", "each day"));
  }
}
