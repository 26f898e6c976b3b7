package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.Percent;
import dev.pullquote.text.words.Words;

/**
 * Addresses as public files hold them once they are dead: a {@code !} and a hash stand for an id,
 * or for a page's stem. {@code addresses.js} in the page script is the same.
 */
public final class Veils {
  private Veils() {}

  /** An address with its id veiled. The ledger's hops and the index go by these keys. */
  public static String keyOf(String address) {
    if (!address.contains("#") || address.contains("#!")) {
      return address;
    }
    return Addresses.pageOf(address) + "#" + ofId(Addresses.idOf(address));
  }

  /** With its page veiled too. The page's ending stays. */
  public static String whole(String address) {
    String key = keyOf(address);
    String stem = Addresses.stemOf(Addresses.pageOf(key));
    return stem.startsWith("!") ? key : hashOf(stem) + key.substring(stem.length());
  }

  /** An id that is itself percent-encoded is found by a link in either spelling. */
  static String ofId(String id) {
    return hashOf(Percent.decode(id));
  }

  private static String hashOf(String text) {
    return "!"
        + Integer.toUnsignedString(Words.hashOf("1" + text), 36)
        + "-"
        + Integer.toUnsignedString(Words.hashOf("2" + text), 36);
  }
}
