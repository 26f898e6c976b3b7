package dev.pullquote.chunkers.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Structure;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CssTest {
  private static final String BODY =
      "<div id=d class='box wide'><p class=a lang=en-GB>1</p><p class=b data-x='u v'>2</p><p class='c:d'>3</p></div>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        ".a{display:none}¦2|3",
        "<![CDATA[ p{color:navy} .a{display:none} ]]>¦1|2|3",
        ".z{color:rgb(0}.a{display:none}¦1|2|3",
        ".z{a:[}]}.a{display:none}¦2|3",
        ".a,::nope{display:none}¦1|2|3",
        ".a,.-1{display:none}¦1|2|3",
        ":is(.a,:nope){display:none}¦2|3",
        ".box,:nope{.a{display:none}}¦1|2|3",
        ":root{--d:none}.a{display:var(--d)}¦2|3",
        ".box{--e:none;--d:var(--e)}.a{--e:block;display:var(--d)}¦2|3",
        ".a{--d:var(--d);display:var(--d,none)}¦2|3",
        ".a{display:none;display:var(--no)}¦1|2|3",
        ".a{--x:{a:b};display:none}¦2|3",
        "@media (min-width:calc(639px + 1px)){.a{display:none}}@media (width>max(1px,2*50em)){.b{display:none}}¦2|3",
        "@media not (nope){.a{display:none}}@media screen and(width){.b{display:none}}¦1|2|3",
        "@layer x{.a{display:none}@layer y{p.a{display:block}}}¦2|3",
        "@layer x.y,z;@layer z{.a{display:none}}@layer x{p.a{display:block}}¦2|3",
        ".a{display:none}p.a{all:unset}¦1|2|3",
        ":nth-child(2 of :not(.a)){display:none}¦1|2",
        "@scope (body){.a{display:none}}@scope (.none){.b{display:none}}¦2|3",
        "@scope (body) to (.a){.a,.b{display:none}}¦1|3",
        "@scope (.a){:scope{display:none}}@scope (.b){.b{display:none}}¦2|3",
        ".a{display:none}@container (width>1px){.a{display:block}.b{display:none}}¦1|2|3",
        "#d p{display:block}.a{display:none}¦1|2|3",
        "#d p{display:block}.a{display:none!important}¦2|3",
        ".a{display:none}.a{display:block}¦1|2|3",
        ".a{DISPLAY : /*x*/ None;display:nonsense}¦2|3",
        "p{display:inline}¦123",
        "@media (max-width:600px){.a{display:none}}¦1|2|3",
        "@media screen and (min-width:40em){.a{display:none}}¦2|3",
        "@media print{.a{display:none}}@media not print{.b{display:none}}¦1|3",
        "@media (600px < width <= 1400px){.a{display:none}}¦2|3",
        "@media (prefers-color-scheme:dark),(hover:none){p{display:none}}¦1|2|3",
        "@supports not (display:grid){p{display:none}}@supports (display:grid){.a{display:none}}¦2|3",
        "@layer x,y;@layer y{.a{display:none}}@layer x{#d p{display:block}}¦2|3",
        "@layer x{#d p{display:none}}p{display:block}¦1|2|3",
        ".box{color:red;.a{display:none}&>.b{display:none}}¦3",
        "@keyframes k{to{display:none}}@font-face{src:url(a;b})}.a{display:none}¦2|3",
        ".z{content:'}'}.a{background:url(it's);display:none}¦2|3",
        ".a:hover,.b::before,.b::after{display:none}¦1|2|3",
        ".a,:-moz-any(p){display:none}¦1|2|3",
        ".z{};.a{display:none}.b{display:none}¦1|3",
        ".box&gt;p{display:none}¦1|2|3",
        "<!-- .a{display:none} -->¦2|3",
        ".a{display:none¦2|3",
        "div{visibility:hidden}.b{visibility:visible}¦2",
        ".a{content-visibility:hidden}¦2|3",
        "p{display:inline}.a::after{content:' · '}¦1 23"
      })
  void followsTheCascade(String css, String seen) {
    assertThat(Html.seen(Html.read("<style>" + css + "</style>" + BODY))).isEqualTo(seen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "P¦123", ".box.wide > .a + p¦2", ".a ~ *¦23", "[data-x~=v]¦2",
            "[data-x^='U' i], [lang|=en]¦12", ".c\\:d¦3", ".c\\3a d¦3", "p:nth-child(odd)¦13",
        "p:nth-last-of-type(-n + 2)¦23", "p:not(.a, :last-child)¦2", ":is(.a,.b):first-child¦1",
            "p:has(+ .b)¦1", "div:has(> .b)¦123", ":lang(en)¦1", ".A¦``", "p::before¦``"
      })
  void selectsAsABrowserDoes(String css, String text) {
    assertThat(select(Html.read(BODY), css)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "p >", "p,", "[a", ":nope", ":not(p", ".1", "p:nth-child(x)"})
  void namesASelectorThatDoesNotParse(String css) {
    assertThatThrownBy(() -> select(Html.read(BODY), css))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("does not parse");
  }

  @Test
  void linkedStylesheetsAreReadOnlyWhenSupplied() {
    Map<String, String> sheets =
        Map.of(
            "css/a.css",
            "@import 'b.css';@import url(print.css) print;",
            "css/b.css",
            "@import 'a.css';.a{display:none}",
            "css/print.css",
            "p{display:none}");
    Source source =
        Source.html(
            "<base href=css/><link rel=stylesheet href=a.css><link rel='alternate stylesheet' href=print.css>"
                + BODY);
    assertThat(Html.seen(new HtmlChunker().read(source))).isEqualTo("1|2|3");
    assertThat(
            Html.seen(
                new HtmlChunker()
                    .read(
                        source.withStylesheets(
                            uri -> Optional.ofNullable(sheets.get(uri.toString()))))))
        .isEqualTo("2|3");
  }

  private static String select(Page page, String css) {
    Structure structure = page.structure().orElseThrow();
    return structure.select(css, structure.root(), new Deadline(Limits.defaults())).stream()
        .map(node -> page.text(structure.spanOf(node).orElseThrow()))
        .collect(Collectors.joining());
  }
}
