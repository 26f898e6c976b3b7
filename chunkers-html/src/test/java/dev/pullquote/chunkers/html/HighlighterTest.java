package dev.pullquote.chunkers.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HighlighterTest {
  @Test
  void marksNoSpaceBetweenTheItemsOfARowUnlessItIsAnItem() {
    Page page =
        Html.read("<div style=display:grid><span>a</span> <span> </span><span>b</span></div>");
    assertThat(Highlighter.highlight(page, List.of(page.whole())))
        .contains("<mark>a</mark></span> <span><mark> </mark></span>");
  }

  @Test
  void marksAcrossElementsAndNestsOverlaps() {
    Page page = Html.read("<p>ab<b>cd</b></p>\n<p>ef<script>x</script>g</p>");
    assertThat(Highlighter.highlight(page, List.of(new Span(1, 9), new Span(3, 6))))
        .contains(
            "<p>a<mark>b</mark><b><mark>c</mark><mark><mark>d</mark></mark></b></p>\n<p><mark><mark>e</mark></mark><mark>f</mark><script>x</script><mark>g</mark></p>");
    assertThat(Highlighter.highlight(page, List.of())).doesNotContain("<mark>");
  }

  @Property(seed = "3", tries = 100)
  void neverChangesTheText(@ForAll long seed) {
    Page page =
        Html.read(
            "<!doctype html><meta charset=windows-1252><p title='</body>'>a &lt;é😀&nbsp;<noscript><b>&amp;</b></noscript><pre>\n\nx</pre><table> <tr> <td>c</table>"
                + "<textarea>\n\n&lt;</textarea><svg><text>s</text></svg><script>a<b</script><template>t</template></body>\n");
    int start = new Random(seed).nextInt(page.text().length());
    int end = start + new Random(seed + 1).nextInt(page.text().length() - start + 1);
    String html = Highlighter.highlight(page, List.of(new Span(start, end)));
    assertThat(Html.read(html).text()).isEqualTo(page.text());
    assertThat(html)
        .doesNotContain("windows-1252", "\ufdd0")
        .containsIgnoringCase("charset=\"utf-8\"");
  }
}
