package dev.pullquote.cli.internal.output;

/** What a user writes for a document. */
public final class Names {
  private Names() {}

  /** A drive's letter is no scheme. */
  public static boolean isUrl(String name) {
    int colon = name.indexOf("://");
    return colon > 1 && name.substring(0, colon).chars().allMatch(Character::isLetter);
  }
}
