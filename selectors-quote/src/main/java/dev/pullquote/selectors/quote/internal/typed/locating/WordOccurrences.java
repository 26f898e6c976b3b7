package dev.pullquote.selectors.quote.internal.typed.locating;

import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a quote's tokens among a page's in linear time, by Knuth, Morris and Pratt. */
public final class WordOccurrences {
  private WordOccurrences() {}

  /** Up to so many starts in a range of the page's tokens, in order. */
  public static List<Integer> of(Tokens quote, Tokens page, TokenRange range, int most) {
    int[] ids = IntStream.range(0, quote.size()).map(i -> page.idOf(quote.key(i))).toArray();
    int[] borders = new int[ids.length];
    for (int i = 1; i < ids.length; i++) {
      borders[i] = advance(ids, borders, borders[i - 1], ids[i]);
    }
    List<Integer> starts = new ArrayList<>();
    for (int at = range.start(), matched = 0; at < range.end() && starts.size() < most; at++) {
      matched = advance(ids, borders, matched, page.id(at));
      if (matched == ids.length) {
        starts.add(at + 1 - matched);
      }
    }
    return starts;
  }

  private static int advance(int[] ids, int[] borders, int before, int id) {
    int matched = before;
    while (matched > 0 && (matched == ids.length || ids[matched] != id)) {
      matched = borders[matched - 1];
    }
    return ids[matched] == id ? matched + 1 : 0;
  }
}
