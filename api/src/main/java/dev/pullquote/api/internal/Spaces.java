package dev.pullquote.api.internal;

/** The little that the API's own types need of white space. Plugins use the {@code text} module. */
public final class Spaces {

  private Spaces() {}

  /** Whether the character is Unicode white space. */
  public static boolean is(char c) {
    return c < 0x85 ? c == ' ' || (c >= '\t' && c <= '\r') : c == 0x85 || Character.isSpaceChar(c);
  }

  /** Trims, and turns each run of white space into one space. */
  public static String collapse(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!is(text.charAt(i))) {
        if (!out.isEmpty() && is(text.charAt(i - 1))) {
          out.append(' ');
        }
        out.append(text.charAt(i));
      }
    }
    return out.toString();
  }
}
