package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.IDNA;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Annotation;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Renewal;
import dev.pullquote.core.Renewer;
import dev.pullquote.core.Resolution;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.text.Urls;
import java.nio.charset.Charset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other tools, messengers and old editors write. */
class OtherToolsTest {
  private static final Page PAGE =
      Marked.read(
          "<main id=m><p>Gulls follow the boats home.</p>\n<p>Seals rest on the outer sandbank, at low tide.</p></main>");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "{'type':'CssSelector','value':'p:first-child','refinedBy':{'type':'TextQuoteSelector','exact':'Seals rest on the outer sandbank'}}¦Seals rest on the outer sandbank",
        "{'type':'CssSelector','value':'p:first-child','refinedBy':{'type':'TextQuoteSelector','exact':'rest'}}¦",
        "{'type':'CSSSelector','value':'#m','refinedBy':['urn:x',{'type':'TextPositionSelector','start':0,'end':5},{'type':'TextQuoteSelector','exact':'boats'}]}¦boats",
        "{'source':'http://www.example.org/t/?utm_source=x','selector':['urn:x',{'type':'TextPositionSelector','start':0,'end':5}]}¦Gulls",
        "{'source':'https://example.org/other','selector':{'type':'TextPositionSelector','start':0,'end':5}}¦",
        "{'source':'https://example.org/other','selector':{'type':'TextQuoteSelector','exact':'Gulls'}}¦Gulls",
        "{'type':'FragmentSelector','value':'char=6,12'}¦follow",
        "{'type':'FragmentSelector','value':'char=6,12;length=9'}¦",
        "{'type':'FragmentSelector','value':'line=,1'}¦Gulls follow the boats home.",
        "{'type':'AnnotationCollection','first':{'items':[{'target':{'selector':{'type':'TextQuoteSelector','exact':'home'}}}]}}¦home",
        "{'href':'t','locations':{'cssSelector':'#m'},'text':{'before':'rest on ','highlight':'the'}}¦the",
        "{'key':'K','data':{'annotationText':'low tide','annotationPosition':'{}'}}¦low tide",
        "{'startMeta':{'parentTagName':'P','parentIndex':1,'textOffset':14},'endMeta':{'parentTagName':'P','parentIndex':1,'textOffset':17},'text':'the'}¦the"
      })
  void anAnnotationIsRead(String json, String text) {
    assertThat(Marked.PULLQUOTE.resolve(PAGE, Marked.selectors(json)).text())
        .isEqualTo(Optional.ofNullable(text));
  }

  @Test
  void selectorsThatAreNotUnderstoodAreNotJustGone() {
    assertThat(
            Marked.PULLQUOTE
                .resolve(PAGE, Marked.selectors("{'type':'SvgSelector'}"))
                .warning()
                .orElseThrow())
        .contains("understood");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "text=the%2520boats|the boats|false",
        "text=Seals%2Csandbank%2C%20at|Seals rest on the outer sandbank, at|true",
        "text=on%2D%2Cthe%2C-outer|the|false",
        "%23%3A~%3Atext%3DGulls%2Chome|Gulls follow the boats home|true"
      })
  void aDamagedLinkIsHealed(String link, String text, boolean endsOnly) {
    assertThat(Marked.PULLQUOTE.heal(PAGE, link))
        .returns(Optional.of(text), Resolution::text)
        .returns(endsOnly, Resolution::isEndsOnly);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "<meta charset=x-mac-cyrillic>¦x-MacCyrillic¦Тихий вечер",
        "<meta charset=ISO_8859-8:1988>¦ISO-8859-8¦בוקר טוב",
        "<meta charset=latin6>¦ISO-8859-1¦Þú",
        "<meta content='text/html;charset=ks_c_5601-1987' http-equiv=Content-Type>¦EUC-KR¦바다",
        "<meta charset=utf-8>¦windows-1252¦déjà vu",
        "<title>x</title>¦KOI8-R¦Рыбаки вернулись в гавань поздно вечером и долго сушили свои сети на берегу",
        "<title>x</title>¦windows-1253¦Οι ψαράδες γύρισαν στο λιμάνι αργά το βράδυ και στέγνωσαν τα δίχτυα τους στην ακτή",
        "<title>x</title>¦EUC-KR¦어부들은 저녁 늦게 항구로 돌아와서 오랫동안 그물을 말렸습니다",
        "<title>x</title>¦windows-1252¦Les pêcheurs sont rentrés très tard à côté"
      })
  void aPageIsDecoded(String head, String charset, String text) {
    String html = "<!--" + " ".repeat(5000) + "-->" + head + "<p>" + text;
    assertThat(
            Marked.PULLQUOTE
                .read(Source.of(html.getBytes(Charset.forName(charset)), "text/html"))
                .text())
        .isEqualTo(text);
  }

  @Test
  void oneStrayByteDoesNotUndoUtf8() {
    byte[] bytes = "<meta charset=utf-8><p>it’s ?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xa9;
    assertThat(Marked.PULLQUOTE.read(Source.of(bytes, "text/html")).text())
        .isEqualTo("it’s \ufffd");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fußgänger.example",
        "βόλος.example",
        "ß.bücher.example",
        "bücher.example",
        "große-straße-東京.example"
      })
  void anInternationalHostIsTheOneThatBrowsersOpen(String host) {
    assertThat(Urls.require("https://" + host)).isEqualTo("https://" + asBrowsersRead(host) + "/");
  }

  private static String asBrowsersRead(String host) {
    return IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII)
        .nameToASCII(host, new StringBuilder(), new IDNA.Info())
        .toString();
  }

  @Test
  void textInAShadowTreeIsFoundAndMovesNoOffset() {
    Page page =
        Marked.read(
            "<p>Before<div><template shadowrootmode=open><style>i{display:none}</style><p>Shown in <i>x</i>a shadow tree</template></div><p>After");
    assertThat(page.text()).startsWith("BeforeAfter");
    Resolution found = Marked.PULLQUOTE.find(page, "in a shadow tree");
    assertThat(found.status()).isEqualTo(Resolution.Status.EXACT);
    assertThat(
            Marked.PULLQUOTE
                .resolve(page, Marked.PULLQUOTE.describe(page, found.span().orElseThrow()))
                .span())
        .isEqualTo(found.span());
  }

  @Test
  void aReadiumLocatorGetsAFreshCssSelector() {
    Page page = Marked.read("<p>The old ferry crosses the sound.<p>Tickets are sold on board.");
    String record =
        "{'href':'c','locations':{'cssSelector':'h1'},'text':{'highlight':'Tickets are sold on board'}}";
    Annotation old = Annotations.read(record.replace('\'', '"')).list().get(0);
    Renewal renewal = new Renewer(Marked.PULLQUOTE, page).renew(old);

    assertThat(renewal.outcome()).isEqualTo(Renewal.Outcome.RENEWED);
    assertThat(renewal.annotation().write()).contains("p:nth");
  }
}
