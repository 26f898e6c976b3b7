package dev.pullquote.sharers.twitter;

import java.net.URL;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * A post's length as X weighs it, or a little more: where X's answer depends on its lists of emoji
 * and top-level domains, this takes the larger of the possible ones.
 */
final class PostLength {
  /** What any URL counts, also a bare domain. */
  static final int URL = 23;

  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private PostLength() {}

  static int of(String post) {
    String text = Normalizer.normalize(post, Normalizer.Form.NFC);
    int length = 0;
    for (var grapheme = GRAPHEME.matcher(text); grapheme.find(); ) {
      length += weight(text, grapheme.start(), grapheme.end());
    }
    return length + domainAllowance(text);
  }

  private static int weight(String text, int start, int end) {
    if (end - start > 1 && EmojiSequences.isOne(text.substring(start, end))) {
      return 2;
    }
    int weight = 0;
    for (int i = start; i < end; ) {
      int c = text.codePointAt(i);
      boolean light =
          c <= 0x10ff
              || (c >= 0x2000 && c <= 0x200d)
              || (c >= 0x2010 && c <= 0x201f)
              || (c >= 0x2032 && c <= 0x2037);
      // The copyright and registered signs are emoji.
      weight += light && c != 0xa9 && c != 0xae ? 1 : 2;
      i += Character.charCount(c);
    }
    return weight;
  }

  /** What the possible domains add if X makes links of them. A longer URL counts as written. */
  private static int domainAllowance(String text) {
    int allowance = 0;
    for (int dot = text.indexOf('.', 1); dot > 0; dot = text.indexOf('.', dot + 1)) {
      if (dot + 2 < text.length()
          && !Character.isWhitespace(text.charAt(dot - 1))
          && !Character.isSpaceChar(text.charAt(dot - 1))
          && text.charAt(dot - 1) != '.'
          && isLetter(text, dot + 1)
          && isLetter(text, dot + 2)) {
        int start = dot;
        while (start > 0 && isAsciiAlphanumeric(text.charAt(start - 1))) {
          start--;
        }
        int end = dot + 1;
        while (end < text.length() && isAsciiAlphanumeric(text.charAt(end))) {
          end++;
        }
        allowance += Math.max(0, URL - (end - start));
      }
    }
    return allowance;
  }

  private static boolean isLetter(String text, int index) {
    return Character.isAlphabetic(text.charAt(index));
  }

  private static boolean isAsciiAlphanumeric(char c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }
}
