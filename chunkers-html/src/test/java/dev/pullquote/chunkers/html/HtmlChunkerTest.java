package dev.pullquote.chunkers.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Chunker;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.testkit.ChunkerContract;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HtmlChunkerTest extends ChunkerContract {
  @Override
  protected Chunker plugin() {
    return new HtmlChunker();
  }

  @Override
  protected Source sourceOf(List<String> paragraphs) {
    return Source.html(
        paragraphs.stream()
            .map(text -> "<p>" + Entities.escape(text))
            .collect(Collectors.joining("\n")));
  }

  static Stream<Arguments> textContents() {
    return Stream.of(
        Arguments.of("<body>a<noscript><img src=x>&amp;</NOSCRIPT>b", "a<img src=x>&amp;b"),
        Arguments.of("<head><noscript><p>no</p></noscript></head>\n<body>a", "a"),
        Arguments.of("<body>a</body>\n</html>\n", "a\n\n"),
        Arguments.of(
            "<body><script>'<noscript></body>'</script><style>p{}</style>",
            "'<noscript></body>'p{}"),
        Arguments.of("<p>a\r\nb\rc", "a\nb\nc"),
        Arguments.of("<pre>\r\n\nx</pre><textarea>\ny</textarea>", "\nxy"),
        Arguments.of("a<template>t</template><iframe><b></iframe>", "a<b>"),
        Arguments.of("<P>upper<BR>case", "uppercase"));
  }

  @ParameterizedTest
  @MethodSource("textContents")
  void theTextIsTheBodysTextContent(String html, String text) {
    assertThat(Html.read(html).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "<p>a<b>b</b><br>c<div>d</div>e~ab|c|d|e",
        "a<span hidden>b</span><dialog>c</dialog><noscript>d</noscript>e~ae",
        "a<select><option>b</select><video>c</video><svg><title>d</title><text>e</text></svg>~a|e",
        "<details><summary>a</summary>b</details><p hidden=until-found>c~a|b|c",
        "<p><span style=float:left>T</span>he~The",
        "<i style='visibility:hidden'>a<b style='visibility:visible'>b</b></i>~b",
        "<div style=display:flex><a>a</a><a>b</a></div>~a|b",
        "<body style=display:none>a~a"
      })
  void rendersWhatABrowserDoes(String html, String seen) {
    assertThat(Html.seen(Html.read(html))).isEqualTo(seen);
  }

  @Test
  void readsTitleLanguageAndCanonicalLink() {
    Page page =
        Html.read(
            "<html lang=fr><title> Un\n titre </title><link rel=Canonical href='https://e.org/a b'>x");
    assertThat(List.of(page.title(), page.language(), page.url().orElseThrow()))
        .containsExactly("Un titre", "fr", "https://e.org/a%20b");
    assertThat(Html.read("<link rel=canonical href='javascript:x'>x").url()).isEmpty();
  }

  @Test
  void readsXhtmlAsXml() {
    String xhtml =
        "<?xml version='1.0'?><html xmlns='http://www.w3.org/1999/xhtml'><head><script src='a'/></head><body><p>a<![CDATA[<]]></p><p>b&nbsp;</p></body></html>";
    assertThat(
            Html.seen(
                new HtmlChunker().read(Source.of(xhtml.getBytes(UTF_8), "application/xhtml+xml"))))
        .isEqualTo("a<|b\u00a0");
  }
}
