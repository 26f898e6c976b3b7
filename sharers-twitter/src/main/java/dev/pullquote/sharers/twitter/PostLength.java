package dev.pullquote.sharers.twitter;

import dev.pullquote.api.ShareTemplate;
import java.net.URL;

/**
 * A post's length as X weighs it, or a little more: where X's answer depends on its lists of emoji
 * and top-level domains, this takes the larger of the possible ones.
 */
final class PostLength {
  /** What any URL counts, also a bare domain. */
  static final int URL = 23;

  /** The most that quotation marks count in any language. */
  private static final int MARKS = 4;

  /** What may be a domain. It takes no more characters than it counts, in case it is none. */
  private static final String DOMAIN =
      "[a-zA-Z0-9]{0,16}\\.(?<![\\p{Z}\\n.]\\.)(?=[\\p{L}\\p{M}]{2})[a-zA-Z0-9]{0,6}";

  /** The characters that count double. The copyright and registered signs are emoji. */
  private static final String HEAVY =
      "[©®]|[^\\u0000-\\u10ff\\u2000-\\u200d\\u2010-\\u201f\\u2032-\\u2037]";

  private PostLength() {}

  /** The template, with its text held to so much of a post. */
  static ShareTemplate limited(ShareTemplate template, int room) {
    return template
        .withLimit(room, ShareTemplate.Unit.CODE_POINTS)
        .withWeight(DOMAIN, URL)
        .withWeight(EmojiSequences.REGEX, 2)
        .withWeight(HEAVY, 2);
  }

  /** No less than what a quote counts between its marks, and much quicker to tell. */
  static int atMost(String text) {
    int length = MARKS;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Composing can make three characters of one, and each may count double.
      length += c >= 0x80 ? 6 : 1;
      if (c == '.') {
        length += URL;
      }
    }
    return length;
  }

  /** The length of hashtags and mentions, in which no emoji sequence is looked for. */
  static int ofPlain(String text) {
    return text.replaceAll(DOMAIN, "x".repeat(URL)).replaceAll(HEAVY, "xx").length();
  }
}
