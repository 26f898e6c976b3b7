package dev.pullquote.core;

import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the quotations in prose or Markdown. */
final class Quotations {
  record Quotation(String words, Span span) {}

  /**
   * Code and links' addresses come first and have no group, so that marks inside them are passed
   * over.
   */
  private static final Pattern QUOTED =
      Pattern.compile(
          String.join(
              "|",
              "(?s:```.*?```)",
              "`[^`\\n]*+`",
              "]\\([^)\\n]*+\\)",
              "(?m:^ {0,3}> ?+(.*+(?:\\R {0,3}>.*+)*+))",
              "„([^„“”]++)[“”]",
              "“((?:[^“”]++|“[^“”]*+”)++)”",
              "(?<![\\p{L}\\d])\"((?:[^\"\\n]++|\\n(?!\\s*\\n))++)\"",
              "«([^«»]++)»",
              "「([^「」]++)」",
              "(?<![\\p{L}\\d])‘((?:[^‘’\\n]++|’(?=\\p{L}))++)’"));

  private Quotations() {}

  static List<Quotation> in(String text) {
    List<Quotation> quotations = new ArrayList<>();
    for (var found = QUOTED.matcher(text); found.find(); ) {
      for (int group = 1; group <= found.groupCount(); group++) {
        if (found.start(group) >= 0
            && found.group(group).codePoints().anyMatch(Character::isLetterOrDigit)) {
          // A block quote's last line may only name who is quoted.
          String words =
              group > 1
                  ? found.group(group)
                  : found
                      .group(group)
                      .replaceAll("\\R *> ?", "\n")
                      .replaceFirst("\\n\\s*(?:—|--|–) .*\\z", "");
          quotations.add(
              new Quotation(
                  words.strip(),
                  Spaces.trim(text, new Span(found.start(group), found.end(group)))));
        }
      }
    }
    return quotations;
  }
}
