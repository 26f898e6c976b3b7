package dev.pullquote.selectors.xpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.SelectorJson;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangesTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();
  private static final Page PAGE =
      read("<article id=a><p>😀 one <b>two</b> three</p>\n<p lang=en>four two</p></article>");
  private static final Element ARTICLE = DomRange.document(PAGE).expectFirst("article");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "{'type':'XPathSelector','value':'/html/body/article/p[2]'}¦four two",
        "{'type':'XPathSelector','value':'//p[@lang and position() * 2 = 4]/text()'}¦four two",
        "{'type':'XPathSelector','value':'//*[text()=\\'two\\']/..'}¦😀 one two three",
        "{'type':'XPathSelector','value':'id(\\'a\\')//b'}¦two",
        "{'type':'CssSelector','value':'#a > p b'}¦two",
        "{'type':'FragmentSelector','value':':~:text=four'}¦four",
        "{'type':'FragmentSelector','value':'a','refinedBy':{'type':'XPathSelector','value':'p[2]','refinedBy':{'type':'TextPositionSelector','start':0,'end':4}}}¦four",
        "{'type':'CssSelector','value':'[lang]','refinedBy':[{'type':'Odd'},{'type':'TextQuoteSelector','exact':'two'}]}¦two",
        "{'type':'RangeSelector','startSelector':{'type':'TextQuoteSelector','exact':'one'},'endSelector':{'type':'TextQuoteSelector','exact':' three'}}¦one two",
        "{'type':'RangeSelector','startSelector':{'type':'CssSelector','value':'b'},'endSelector':{'type':'CssSelector','value':'[lang]'}}¦two three",
        "{'type':'RangeSelector','startContainer':'/article[1]/p[1]','startOffset':3,'endContainer':'/article[1]/p[1]/b[1]','endOffset':3}¦one two",
        "{'type':'RangeSelector','startContainer':'','startOffset':3,'endContainer':'','endOffset':6}¦one",
        "{'start':'/article/p[1]/text()[2]','startOffset':1,'end':'/ARTICLE/P[1]/text()[2]','endOffset':6}¦three",
        "{'start':'/article/p[1]','startOffset':0,'end':'/article/p[2]','endOffset':0}¦😀 one two three",
        "{'start':'/article/p[1]','startOffset':0,'end':'/article/p[1]','endOffset':99}¦",
        "{'type':'XPathSelector','value':'/html/body/article/p[9]'}¦",
        "{'type':'TextPositionSelector','start':5,'end':99999999999}¦",
        "{'type':'CssSelector','value':'p'}¦"
      })
  void readsWhatOtherToolsWrite(String json, String text) {
    assertThat(PULLQUOTE.resolve(PAGE, selectors(json)).span().map(PAGE::text))
        .isEqualTo(Optional.ofNullable(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "{'type':'TextQuoteSelector'}¦exact",
            "{'type':'TextQuoteSelector','exact':'a','prefix':3}¦prefix",
            "{'type':'TextPositionSelector','start':-1,'end':2}¦start",
        "{'type':'TextPositionSelector','start':3,'end':2}¦end",
            "{'type':'XPathSelector','value':'/p[['}¦value",
            "{'type':'XPathSelector','value':'count(//p)'}¦value",
        "{'type':'RangeSelector'}¦startSelector",
            "{'start':'/p','startOffset':0,'end':'/p'}¦endOffset",
            "{'start':'/p','startOffset':0,'end':'/p)','endOffset':1}¦end",
        "{'type':'CssSelector','value':'p','refinedBy':'x'}¦refinedBy"
      })
  void namesTheFieldThatIsWrong(String json, String field) {
    assertThatThrownBy(() -> PULLQUOTE.resolve(PAGE, selectors(json)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining('"' + field + '"');
  }

  @Test
  void aMalformedHintDoesNotSpoilAGoodQuote() {
    Resolution found =
        PULLQUOTE.resolve(
            PAGE,
            selectors(
                "[{'type':'XPathSelector','value':'/p[['},{'type':'TextQuoteSelector','exact':'four'}]"));
    assertThat(found.text()).hasValue("four");
    assertThat(found.skipped()).hasSize(1);
  }

  @Test
  void aBackwardRangeBetweenElementsIsNormalised() {
    DomRange range = DomRange.between(PAGE, ARTICLE.child(1), 0, ARTICLE.child(0), 1).orElseThrow();
    assertThat(range.text()).isEqualTo("two three");
    assertThat(
            List.of(
                range.startContainer().nodeValue(),
                range.startOffset(),
                range.endContainer().nodeValue(),
                range.endOffset()))
        .isEqualTo(List.of("two", 0, " three", 6));
    assertThat(range.textNodes()).map(Node::nodeValue).containsExactly("two", " three");
    assertThat(range.limitTo(ARTICLE.expectFirst("b")).map(DomRange::text)).hasValue("two");
    assertThat(range.limitTo(ARTICLE.child(1))).isEmpty();
    assertThat(DomRange.between(PAGE, ARTICLE, 1, ARTICLE, 1)).isEmpty();
  }

  @Test
  void pathsAreWrittenFromTheDocumentOrARoot() {
    DomRange range = DomRange.of(PAGE, new Span(3, 10));
    assertThat(XPathRange.of(range))
        .isEqualTo(
            new XPathRange("/html/body/article[1]/p[1]", 3, "/html/body/article[1]/p[1]/b[1]", 3));
    XPathRange relative = XPathRange.of(range, ARTICLE);
    assertThat(relative).isEqualTo(new XPathRange("/p[1]", 3, "/p[1]/b[1]", 3));
    assertThat(relative.toRange(PAGE, ARTICLE).map(DomRange::span)).hasValue(range.span());
    assertThat(PULLQUOTE.resolve(PAGE, List.of(XPathRange.of(range).toLocator())).span())
        .hasValue(range.span());
  }

  private static Page read(String html) {
    return PULLQUOTE.read(Source.html(html));
  }

  /** Selectors from JSON in which apostrophes stand for quotation marks. */
  private static List<Locator> selectors(String json) {
    return SelectorJson.read(json.replace('\'', '"'));
  }
}
