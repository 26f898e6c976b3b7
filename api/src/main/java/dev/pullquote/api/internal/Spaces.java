package dev.pullquote.api.internal;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The little that the API's own types need of white space. Plugins use the {@code text} module. */
public final class Spaces {
  private static final Pattern RUN = Pattern.compile("\\p{IsWhite_Space}+");

  private Spaces() {}

  /** Whether the character is Unicode white space. */
  public static boolean is(char c) {
    return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
  }

  /** Trims, and turns each run of white space into one space. */
  public static String collapse(String text) {
    return RUN.splitAsStream(text).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
  }
}
