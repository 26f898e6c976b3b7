package dev.pullquote.chunkers.captions;

import dev.pullquote.text.Spaces;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** A cue's line without its markup. */
final class CueText {
  private static final Pattern TAG =
      Pattern.compile(
          "(?iU)<rt>[^<]*+|</?(?:[biucvs]|font|ruby|rt|lang|span|em|strong)(?:[.\\s][^<>]*+)?>|<[\\d:.]++>|\\{\\\\[^{}]*+}");

  private CueText() {}

  static String withoutTags(String line) {
    return Parser.unescapeEntities(TAG.matcher(line).replaceAll(""), true);
  }

  static String wordsOf(String line) {
    return Spaces.collapse(withoutTags(line));
  }
}
