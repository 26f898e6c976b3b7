package dev.pullquote.selectors.fragment.internal.following;

import dev.pullquote.api.Percent;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a link may have been before a messenger or a second encoding damaged it. */
public final class Repairs {
  /** With more escaped commas than this, there are too many ways to read them. */
  private static final int MOST_COMMAS = 6;

  private Repairs() {}

  /** The other readings of a fragment with one directive, the likeliest first. */
  public static Stream<String> of(String fragment) {
    Stream<String> decoded =
        fragment.contains("%25") ? Stream.of(Percent.decode(fragment)) : Stream.empty();
    String[] pieces = fragment.split("(?i)%2C", -1);
    IntStream choices =
        pieces.length > MOST_COMMAS + 1
            ? IntStream.empty()
            : IntStream.range(1, 1 << (pieces.length - 1));
    return Stream.concat(decoded, choices.mapToObj(structural -> joined(pieces, structural)));
  }

  /** With the commas that have their bit set, and the hyphens beside those, as structure. */
  private static String joined(String[] pieces, int structural) {
    StringBuilder out = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      out.append((structural >> (i - 1) & 1) != 0 ? "," : "%2C").append(pieces[i]);
    }
    return out.toString().replaceAll("(?i)%2D,", "-,").replaceAll("(?i),%2D", ",-");
  }
}
