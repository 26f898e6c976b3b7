package dev.pullquote.systemtests;

import static dev.pullquote.fixtures.Marked.PULLQUOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.chunkers.html.Highlighter;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.core.Share;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.fixtures.RandomPages;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SelectionsTest {

  @Test
  void anEmailKeepsTheLinesThatThePageShows() {
    Marked marked = Marked.of("<p>[Wild\n geese,<br>go home]");
    Map<String, String> urls = PULLQUOTE.share(marked.page(), marked.span()).orElseThrow().urls();
    assertThat(Percent.decode(urls.get("email"))).contains("“Wild geese,\r\ngo home”");
    assertThat(Percent.decode(urls.get("twitter"))).contains("“Wild geese, go home”");
  }

  @Test
  void aTemplateSharerAppearsWhenNamedAndGivesWayToAPluginOfItsName() {
    Function<PullquoteBuilder, List<String>> names =
        builder ->
            builder.build().plugins(Sharer.class).stream()
                .map(sharer -> sharer.name() + ": " + sharer.label())
                .toList();
    Sharer own =
        new Sharer() {
          @Override
          public String name() {
            return "bluesky";
          }

          @Override
          public String url(Quote quote) {
            return quote.link();
          }
        };
    assertThat(names.apply(Pullquote.builder())).noneMatch(name -> name.startsWith("bluesky"));
    assertThat(names.apply(Pullquote.builder().sharers("bluesky")))
        .containsExactly("bluesky: Share on Bluesky");
    assertThat(names.apply(Pullquote.builder().plugin(own).sharers("bluesky")))
        .containsExactly("bluesky: Share via bluesky");
    assertThat(
            names.apply(Pullquote.builder().set("notes.template", "https://n.example/?u={link}")))
        .contains("notes: Share via notes", "twitter: Share on X");
    assertThatThrownBy(() -> Pullquote.builder().set("notes.limit", "9").build())
        .hasMessageContaining("no setting");
  }

  @Test
  void aPageWithoutAnAddressHasALinkButNoShares() {
    Page page = PULLQUOTE.read(Source.html("<p>words"));
    Share share = PULLQUOTE.share(page, page.whole()).orElseThrow();
    assertThat(share.link().url()).isEqualTo("#:~:text=words");
    assertThat(share.urls()).isEmpty();
  }

  @Test
  void oneFacadeAndPageGiveManyThreadsTheSameResults() {
    String html = RandomPages.html(new Random(9), 1500);
    Page alone = Marked.read(html);
    Page shared = Marked.read(html);
    assertThat(IntStream.range(0, 300).parallel().mapToObj(i -> everything(shared, i)).toList())
        .isEqualTo(IntStream.range(0, 300).mapToObj(i -> everything(alone, i)).toList());
  }

  private static String everything(Page page, int i) {
    Span span = new Span(i * 7, i * 7 + 40);
    String changed = page.text(span).replace("fox", "fix") + " so";
    List<Locator> general =
        Marked.selectors(
            "[{'type':'XPathSelector','value':'(//b)["
                + (1 + i % 9)
                + "]'},{'type':'CssSelector','value':'b:nth-child(3)'}]");
    return List.of(
            PULLQUOTE.share(page, span).map(Share::urls),
            PULLQUOTE.resolve(page, PULLQUOTE.describe(page, span)),
            PULLQUOTE.find(page, changed),
            PULLQUOTE.heal(page, "text=" + Percent.encode(changed)),
            PULLQUOTE.resolve(page, general),
            i % 20 == 0 ? Highlighter.highlight(page, List.of(span)) : "")
        .toString();
  }

  @Property(seed = "10", tries = 600)
  void anySpanIsFoundAgainByItsSelectorsAndByEachAlone(@ForAll long seed) {
    Marked marked = RandomPages.selection(seed);
    assertThat(PULLQUOTE.resolve(marked.page(), marked.describe()).span()).hasValue(marked.span());
    for (String name : List.of("quote", "position", "range", "xpath", "css")) {
      assertThat(
              PULLQUOTE.matches(
                  marked.page(),
                  PULLQUOTE.describe(marked.page(), marked.span(), name).orElseThrow()))
          .as(name)
          .containsExactly(marked.span());
    }
  }
}
