package dev.pullquote.core;

import static dev.pullquote.fixtures.Marked.PULLQUOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.fixtures.LinkCase;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.fixtures.RandomPages;
import dev.pullquote.text.Spaces;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
  @ParameterizedTest
  @MethodSource("dev.pullquote.fixtures.LinkCase#all")
  void writesThisDirective(LinkCase wanted) {
    Marked marked = Marked.of(wanted.html());
    Link link = PULLQUOTE.link(marked.page(), marked.span());
    assertThat(wanted.with(link.url(), link.engines())).isEqualTo(wanted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p>I sa<b>w</b><br>[we sa<b>w</b>]<br>go</p>",
        "<p>Red Fox ran. A [red fox] hid.</p>",
        "<p lang=ja>東京[都庁]見学案内</p>",
        "<p>résumé, [resume]",
        "<p hidden>word</p><input value=word><p>[word] here",
        "<pre>a  b\n[a  b\nc]</pre>",
        "<p>x [a<img>b] y",
        "<p>java.[util].List",
        "<p>ภาษา[ไทย]ง่าย",
        "<details><summary>Why?</summary>It is [simply] so.</details>",
        "<style>li{display:inline}li::after{content:', '}</style><li>red hen</li> <li>[blue jay]</li>"
      })
  void landsOnTheSelection(String html) {
    Marked marked = Marked.of(html);
    assertThat(PULLQUOTE.follow(marked.page(), marked.link()).span()).hasValue(marked.span());
  }

  @Test
  void escapesEveryMarkAndKeepsQueryAndId() {
    Marked marked = Marked.of("<p>[b) well-known, ~5 &amp; more]");
    assertThat(
            PULLQUOTE
                .link(marked.page().withUrl("https://e.org/t?id=7#setup"), marked.span())
                .url())
        .isEqualTo("https://e.org/t?id=7#setup:~:text=b%29%20well%2Dknown%2C%20%7E5%20%26%20more");
  }

  @Test
  void saysWhenNoDirectiveCanSingleThePassageOut() {
    Marked bare = Marked.of("<p>ha<p>ha<p>ha<p>[ha]<p>ha");
    assertThat(PULLQUOTE.link(bare.page(), bare.span()))
        .returns(Link.Precision.PAGE, Link::precision)
        .returns(Marked.URL, Link::url);
    Marked named = Marked.of("<p>ha<p>ha<p id='x y'>ha<p>[ha]<p id=z>ha");
    assertThat(PULLQUOTE.link(named.page(), named.span()))
        .returns(Link.Precision.ELEMENT, Link::precision)
        .returns(Marked.URL + "#x%20y", Link::url);
  }

  @Test
  void takesInPunctuationToReachContextThatDiffers() {
    Marked marked = Marked.of("<p>Go<p>Sign up?<p>One<p>Go<p>[Sign up]?<p>Two");
    assertThat(PULLQUOTE.follow(marked.page(), marked.link()).candidates())
        .containsExactly(new Span(marked.span().start(), marked.span().end() + 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<p>Stop. Go. Stop [Go]</p>|Stop-,Go",
        "<p>concatenate [cat]|cat",
        "<p>cat<b>s</b> [cat]|cat",
        "<p>[Café’s]|cafe's",
        "<p>[a\t  b]|a%20b",
        "<p>[a&nbsp;b]|a b",
        "<p>a<p>b<p>[a b]|a%20b",
        "<p>a a [a b] b|a%20a-,a,b,-b",
        "<p>[a b c b] d|a,b,-d",
        "<p>a<input value=v><p>[b]|a-,b",
        "<p>[a<script>x</script>b]|ab"
      })
  void findsTheFirstMatchAsChromiumDoes(String html, String terms) {
    Marked marked = Marked.of(html);
    assertThat(PULLQUOTE.follow(marked.page(), "text=" + terms).span()).hasValue(marked.span());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<p>a<br>b|a%20b",
        "<p hidden>a|a",
        "<p>jumped|jump",
        "<p>a b|a,b,c",
        "<p>a<input type=submit><p>b|a-,b",
        "<p>a|%C2%AD",
        "<details><summary>a</summary>b</details>|a-,b",
        "<p>a&#x200b;b|a-,b"
      })
  void missesWhatChromiumMisses(String html, String terms) {
    assertThat(PULLQUOTE.follow(Marked.read(html), "text=" + terms).status())
        .isEqualTo(Resolution.Status.GONE);
  }

  @Test
  void followsEachDirectiveOfALink() {
    Page page = Marked.read("<p>one two");
    String link = Marked.URL + "#:~:text=none&other=1&text=two";
    assertThat(PULLQUOTE.followEach(page, link))
        .map(Resolution::text)
        .containsExactly(Optional.empty(), Optional.of("two"));
    assertThat(PULLQUOTE.follow(page, link).text()).hasValue("two");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A good link ends the search instead of starting one.",
        "A good link ends the search, and it does so at once, for every reader on every device, instead of starting one."
      })
  void healsALinkWhoseWordsChanged(String sentence) {
    String link = Marked.of("<p>Intro. [" + sentence + "] Outro.").link();
    String edited = sentence.replace("good", "fine").replace("starting", "beginning");
    Page page = Marked.read("<h1>New</h1><p>Intro. " + edited + " Outro.");
    assertThat(PULLQUOTE.follow(page, link).status()).isEqualTo(Resolution.Status.GONE);
    Resolution healed = PULLQUOTE.heal(page, link);
    assertThat(healed.status()).isEqualTo(Resolution.Status.CHANGED);
    assertThat(PULLQUOTE.follow(page, healed.link().orElseThrow().url()).text()).hasValue(edited);
    assertThat(PULLQUOTE.heal(Marked.read("<p>Intro. Outro."), link).status())
        .isEqualTo(Resolution.Status.GONE);
  }

  @Property(seed = "8", tries = 1500)
  void aDirectiveIsOnlyGivenIfItCoversTheSelection(@ForAll long seed) {
    Marked marked = RandomPages.selection(seed);
    PULLQUOTE
        .share(marked.page(), marked.span())
        .filter(share -> share.link().precision() == Link.Precision.PASSAGE)
        .ifPresent(
            share -> {
              Span landed =
                  PULLQUOTE.follow(marked.page(), share.link().url()).span().orElseThrow();
              // An accent without its letter cannot be searched for.
              assertThat(Spaces.collapse(marked.page().renderedText(landed)))
                  .contains(share.quote().text().replaceFirst("^\u0301[\\s\u00a0]*", ""));
            });
  }
}
