package dev.pullquote.api.internal;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The labels of the WHATWG Encoding Standard, section 4.2, with the JDK's charset for each.
 * Browsers read many as a superset.
 */
final class EncodingLabels {
  /** Each row is a charset, then its labels. */
  private static final String TABLE =
      """
      UTF-8 utf-8 utf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8
      UTF-16LE utf-16 utf-16le csunicode iso-10646-ucs-2 ucs-2 unicode unicodefeff
      UTF-16BE utf-16be unicodefffe
      IBM866 866 cp866 csibm866 ibm866
      ISO-8859-2 csisolatin2 iso-ir-101 l2 latin2
      ISO-8859-3 csisolatin3 iso-ir-109 l3 latin3
      ISO-8859-4 csisolatin4 iso-ir-110 l4 latin4
      ISO-8859-5 csisolatincyrillic cyrillic iso-ir-144
      ISO-8859-6 arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-ir-127
      ISO-8859-7 csisolatingreek ecma-118 elot_928 greek greek8 iso-ir-126 sun_eu_greek
      ISO-8859-8 csiso88598e csiso88598i csisolatinhebrew hebrew iso-ir-138 visual logical
      ISO-8859-10 csisolatin6 iso-ir-157 l6 latin6
      ISO-8859-15 csisolatin9 l9
      KOI8-R cskoi8r koi koi8 koi8-r koi8_r
      KOI8-U koi8-ru koi8-u
      x-MacRoman csmacintosh mac macintosh x-mac-roman
      x-MacUkraine x-mac-cyrillic x-mac-ukrainian
      x-windows-874 dos-874 tis-620 windows-874 iso-8859-11
      windows-1252 ansi_x3.4-1968 ascii us-ascii cp819 csisolatin1 ibm819 iso-8859-1 iso-ir-100 l1 latin1 x-user-defined
      windows-1254 csisolatin5 iso-8859-9 iso-ir-148 l5 latin5
      GB18030 chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 gbk iso-ir-58 x-gbk gb18030
      Big5-HKSCS big5 big5-hkscs cn-big5 csbig5 x-x-big5
      EUC-JP cseucpkdfmtjapanese euc-jp x-euc-jp
      ISO-2022-JP csiso2022jp iso-2022-jp
      windows-31j csshiftjis ms932 ms_kanji shift-jis shift_jis sjis windows-31j x-sjis
      x-windows-949 cseuckr csksc56011987 euc-kr iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601 windows-949
      """;

  /** The upper halves, from A0 on, of the two that the JDK lacks. */
  private static final Map<String, String> UPPER_HALVES =
      Map.of(
          "ISO-8859-10",
          "\u00a0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00adŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ",
          "ISO-8859-14",
          "\u00a0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00ad®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ");

  private static final Map<String, String> CHARSETS = new HashMap<>();

  static {
    TABLE
        .lines()
        .map(row -> row.split(" ", -1))
        .forEach(row -> Stream.of(row).skip(1).forEach(label -> CHARSETS.put(label, row[0])));
  }

  private EncodingLabels() {}

  /** The name of the encoding, also for the JDK's own labels; empty if there is none. */
  static Optional<String> nameOf(String given) {
    // The numbered families are spelt in many ways.
    String label =
        given
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^iso[-_]?8859-?(\\d+)(?::\\d{4}|-[ei])?$", "iso-8859-$1")
            .replaceFirst("^(?:x-)?cp(125\\d)$", "windows-$1");
    String name = CHARSETS.getOrDefault(label, label.toUpperCase(Locale.ROOT));
    try {
      return Optional.of(
          UPPER_HALVES.containsKey(name)
              ? name
              : CHARSETS.getOrDefault(
                  Charset.forName(name).name().toLowerCase(Locale.ROOT),
                  Charset.forName(name).name()));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  static String decode(byte[] bytes, String name) {
    String upper = UPPER_HALVES.get(name);
    if (upper == null) {
      if (name.equals("UTF-8")) {
        return Utf8.decode(bytes, 0);
      }
      return new String(bytes, Charset.forName(name));
    }
    StringBuilder text = new StringBuilder(bytes.length);
    for (byte each : bytes) {
      text.append((each & 0xff) < 0xa0 ? (char) (each & 0xff) : upper.charAt((each & 0xff) - 0xa0));
    }
    return text.toString();
  }
}
