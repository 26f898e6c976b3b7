package dev.pullquote.text;

import dev.pullquote.api.Span;
import dev.pullquote.api.internal.WhiteSpace;

/** Unicode white space, no-break spaces included. */
public final class Spaces {
  private Spaces() {}

  /** Whether the character is white space. */
  public static boolean is(int c) {
    return WhiteSpace.is(c);
  }

  /** Trims, and turns each run of white space into one space. */
  public static String collapse(String text) {
    return WhiteSpace.collapse(text);
  }

  /** Removes all white space. */
  public static String remove(String text) {
    return collapse(text).replace(" ", "");
  }

  /** The span without the white space at its edges. */
  public static Span trim(String text, Span span) {
    int start = span.start();
    int end = span.end();
    while (start < end && is(text.charAt(start))) {
      start++;
    }
    while (start < end && is(text.charAt(end - 1))) {
      end--;
    }
    return new Span(start, end);
  }
}
