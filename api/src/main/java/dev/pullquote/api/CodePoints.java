package dev.pullquote.api;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Converts a text's offsets between {@code char}s and code points. */
final class CodePoints {
  private final int count;

  /** The offset of each surrogate pair. */
  private final int[] pairs;

  CodePoints(String text) {
    count = text.codePointCount(0, text.length());
    pairs =
        IntStream.range(0, text.length() - 1)
            .filter(i -> Character.isSurrogatePair(text.charAt(i), text.charAt(i + 1)))
            .limit(text.length() - count)
            .toArray();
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
