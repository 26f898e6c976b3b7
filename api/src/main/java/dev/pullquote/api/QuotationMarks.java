package dev.pullquote.api;

import java.util.Locale;

/** The quotation marks of each language. The page script has the same table. */
final class QuotationMarks {
  private QuotationMarks() {}

  /** By the tag's first two parts, or else by its first. */
  static String around(String text, String language) {
    String[] parts = language.toLowerCase(Locale.ROOT).split("-", 3);
    return switch (parts.length > 1 ? parts[0] + "-" + parts[1] : parts[0]) {
      case "fr" -> "«\u00a0" + text + "\u00a0»";
      case "ar", "be", "ca", "de-ch", "el", "es", "fa", "it" -> "«" + text + "»";
      case "nb", "nn", "no", "pt-pt", "ru", "uk" -> "«" + text + "»";
      case "bg", "cs", "de", "et", "is", "lt", "sk", "sl" -> "„" + text + "“";
      case "hr", "hu", "pl", "ro" -> "„" + text + "”";
      case "fi", "he", "sv" -> "”" + text + "”";
      case "da" -> "»" + text + "«";
      case "ja", "zh-hant", "zh-hk", "zh-mo", "zh-tw" -> "「" + text + "」";
      default -> parts.length > 1 ? around(text, parts[0]) : "“" + text + "”";
    };
  }
}
