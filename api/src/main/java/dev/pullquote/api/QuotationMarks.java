package dev.pullquote.api;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The quotation marks of each language. The page script has the same table. */
final class QuotationMarks {
  private record Marks(List<String> tags, String open, String close) {
    Marks(String tags, String open, String close) {
      this(List.of(tags.split(" ")), open, close);
    }
  }

  private static final List<Marks> TABLE =
      List.of(
          new Marks("fr", "«\u00a0", "\u00a0»"),
          new Marks("ar be ca de-ch el es fa it nb nn no pt-pt ru uk", "«", "»"),
          new Marks("bg cs de et is lt sk sl", "„", "“"),
          new Marks("hr hu pl ro", "„", "”"),
          new Marks("fi he sv", "”", "”"),
          new Marks("da", "»", "«"),
          new Marks("ja zh-hant zh-hk zh-mo zh-tw", "「", "」"));

  private static final Map<String, Marks> BY_TAG = new HashMap<>();

  static {
    TABLE.forEach(marks -> marks.tags().forEach(tag -> BY_TAG.put(tag, marks)));
  }

  private QuotationMarks() {}

  static String around(String text, String language) {
    String[] subtags = language.toLowerCase(Locale.ROOT).split("-", 3);
    Marks marks = subtags.length > 1 ? BY_TAG.get(subtags[0] + "-" + subtags[1]) : null;
    if (marks == null) {
      marks = BY_TAG.get(subtags[0]);
    }
    return marks == null ? "“" + text + "”" : marks.open() + text + marks.close();
  }
}
