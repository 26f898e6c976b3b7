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
    char[] chars = text.toCharArray();
    int length = 0;
    boolean pending = false;
    for (char c : chars) {
      if (is(c)) {
        pending = length > 0;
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
