package dev.pullquote.api.internal;

/** Unicode white space, no-break spaces included. */
public final class WhiteSpace {
  private WhiteSpace() {}

  /** Whether the character is white space. */
  public static boolean is(int c) {
    if (c < 0x85) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0x85 || c == 0xa0 || (c >= 0x1680 && c <= 0x3000 && Character.isSpaceChar(c));
  }

  /** Trims, and turns each run of white space into one space. */
  public static String collapse(String text) {
    return replace(text, true);
  }

  /** Removes all white space. */
  public static String remove(String text) {
    return replace(text, false);
  }

  private static String replace(String text, boolean keepOne) {
    char[] chars = text.toCharArray();
    int length = 0;
    boolean pending = false;
    for (char c : chars) {
      if (is(c)) {
        pending = keepOne && length > 0;
      } else {
        if (pending) {
          chars[length++] = ' ';
          pending = false;
        }
        chars[length++] = c;
      }
    }
    return new String(chars, 0, length);
  }
}
