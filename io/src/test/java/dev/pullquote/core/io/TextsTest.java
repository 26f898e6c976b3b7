package dev.pullquote.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Source;
import java.nio.charset.Charset;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8||<p>café “x” 東京",
        "UTF-8||<meta charset=iso-8859-1><p>café",
        "UTF-16||<p>café 東京",
        "x-UTF-16LE-BOM||東京 café",
        "UTF-16LE||<p>café",
        "UTF-16BE||<p>café",
        "X-UTF-32LE-BOM||<p>café",
        "windows-1252||<p>café “x” – 5 €",
        "windows-1252||<meta charset=ISO-8859-1><p>“x” €",
        "windows-1252||The ferry leaves at nine, and costs £5.",
        "windows-1252||A naïve café.",
        "windows-1252||<meta charset=utf-8><p>café",
        "windows-1250||Zażółć gęślą jaźń. Prom odpływa o dziewiątej rano i wraca późnym wieczorem.",
        "windows-1254||Gemi sabah dokuzda kalkıyor ve akşam dönüyor, değil mi?",
        "KOI8-R||Паром отходит в девять часов утра.",
        "windows-1252||<p>Größe, Maße, Füße, süß, grüßen",
        "windows-1252||<p>It’s what’s there, isn’t it? We’re here.",
        "windows-1251||<!-- <meta charset=gbk> --><meta http-equiv=Content-Type content='text/html; charset=windows-1251'>слово",
        "windows-1251|text/html; charset=\"windows-1251\"|<meta charset=utf-8>слово",
        "ISO-8859-15||<meta charset=iso-8859-15><p>€",
        "Shift_JIS||<meta charset=Shift_JIS>東京都庁",
        "Shift_JIS||<p>東京の空はきれいです",
        "ISO-2022-JP||<meta charset=iso-2022-jp>東京の空",
        "GBK||<meta charset=gb2312>镕和字",
        "GBK||<p>我们分享一段文字"
      })
  void decodesWhatPeopleSave(String charset, String contentType, String text) {
    assertThat(
            Texts.decode(
                text.getBytes(Charset.forName(charset)), Objects.toString(contentType, "")))
        .isEqualTo(text);
  }

  @Test
  void aByteOrderMarkBeatsTheHeaderAndIsDropped() {
    assertThat(Texts.decode("\ufeffé".getBytes(UTF_8), "text/html; charset=iso-8859-1"))
        .isEqualTo("é");
  }

  @Test
  void oneBadByteDoesNotSpoilUtf8() {
    byte[] bytes = "日本語の文章です x".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xe9;
    assertThat(Texts.decode(bytes, "")).startsWith("日本語");
  }

  @ParameterizedTest
  @CsvSource({
    "%PDF-1.7,text/html,application/pdf",
    "GIF89a,'',image/gif",
    "' <P>x','',text/html",
    "a <b>bold</b> word,'',text/html",
    "1 < 2,'',text/plain",
    "<p>,Text/Plain; charset=x,text/plain"
  })
  void namesTheMediaType(String content, String label, String expected) {
    assertThat(MediaTypes.of(Source.of(content.getBytes(UTF_8), label))).isEqualTo(expected);
  }
}
