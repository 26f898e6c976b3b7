package dev.pullquote.text;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences of a needle in a text, overlapping ones too. Asked in rising order, all answers
 * together take linear time, even in text that repeats itself. For one thread.
 */
public final class Occurrences {
  /** Up to this length the JDK's vectorised search is quickest, and its worst case is bearable. */
  private static final int SHORT = 48;

  private final String text;
  private final String needle;
  private final int limit;
  private int @Nullable [] borders;
  private int asked = Integer.MAX_VALUE;
  private int answer;
  private int position;
  private int matched;

  /** Finds a non-empty needle where it ends at or before the limit. */
  public Occurrences(String text, String needle, int limit) {
    this.text = text;
    this.needle = needle;
    this.limit = Math.min(limit, text.length());
  }

  /** The start of the first occurrence at or after an index, or -1. */
  public int next(int from) {
    if (from >= asked && (answer < 0 || answer >= from)) {
      return answer;
    }
    if (from < asked || from > position) {
      position = from;
      matched = 0;
    }
    asked = from;
    answer = needle.length() <= SHORT ? find(needle, from) : scan(from);
    return answer;
  }

  /** All starts from an index on, lazily. */
  public IntStream from(int index) {
    return IntStream.iterate(next(index), at -> at >= 0, at -> next(at + 1));
  }

  private int find(String piece, int from) {
    // indexOf has no end, so a search of a small scope must not use it on a large text.
    if (limit - from < (text.length() - from) / 16) {
      for (int at = from; at + needle.length() <= limit; at++) {
        if (text.startsWith(piece, at)) {
          return at;
        }
      }
      return -1;
    }
    int at = text.indexOf(piece, from);
    return at + needle.length() <= limit ? at : -1;
  }

  /** Knuth-Morris-Pratt, which skips ahead to the needle's head whenever nothing is matched. */
  private int scan(int from) {
    while (position < limit) {
      if (matched == 0) {
        int head = find(needle.substring(0, SHORT), position);
        if (head < 0) {
          return -1;
        }
        position = head + SHORT;
        matched = SHORT;
      }
      char c = text.charAt(position++);
      while (matched > 0 && (matched == needle.length() || needle.charAt(matched) != c)) {
        matched = borders()[matched - 1];
      }
      if (needle.charAt(matched) == c
          && ++matched == needle.length()
          && position - matched >= from) {
        return position - matched;
      }
    }
    return -1;
  }

  private int[] borders() {
    if (borders == null) {
      borders = new int[needle.length()];
      for (int i = 1, border = 0; i < borders.length; i++) {
        while (border > 0 && needle.charAt(i) != needle.charAt(border)) {
          border = borders[border - 1];
        }
        if (needle.charAt(i) == needle.charAt(border)) {
          border++;
        }
        borders[i] = border;
      }
    }
    return borders;
  }
}
