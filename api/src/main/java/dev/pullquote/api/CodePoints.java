package dev.pullquote.api;

import java.util.OptionalInt;

/** Converts a text's offsets between {@code char}s and code points. */
final class CodePoints {
  private final int count;

  /** The offset of each surrogate pair. */
  private final int[] pairs;

  CodePoints(String text) {
    count = text.codePointCount(0, text.length());
    pairs = new int[text.length() - count];
    for (int at = 0, found = 0; found < pairs.length; at++) {
      if (Character.isSurrogatePair(text.charAt(at), text.charAt(at + 1))) {
        pairs[found++] = at;
      }
    }
  }

  int before(int offset) {
    return offset - Sorted.countWhile(pairs.length, i -> pairs[i] < offset);
  }

  OptionalInt offsetOf(long codePoints) {
    if (codePoints < 0 || codePoints > count) {
      return OptionalInt.empty();
    }
    // The i pairs before pair i each count one less in code points.
    return OptionalInt.of(
        (int) codePoints + Sorted.countWhile(pairs.length, i -> pairs[i] - i < codePoints));
  }
}
