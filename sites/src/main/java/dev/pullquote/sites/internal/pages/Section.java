package dev.pullquote.sites.internal.pages;

import dev.pullquote.text.words.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A heading that has an id, with the words up to the next one; or the words before the first.
 *
 * @param ids what leads to it, the heading's own first; none for the top of a page
 * @param words how many it has of its own
 * @param title the hashes of its heading's words
 * @param phrases the hashes of its phrases in ascending order; in a ledger, only the lowest
 * @param digest one hash of all the words under its heading, or {@link #NO_DIGEST}
 */
@SuppressWarnings("ArrayRecordComponent") // a large site has millions of phrases
public record Section(List<String> ids, int words, int[] title, int[] phrases, int digest) {
  public static final int NO_DIGEST = 0;

  /** The digest of fewer words would give them away. */
  private static final int DIGEST_WORDS = 10;

  /** A phrase is three words, or twice as many characters of a script without spaces. */
  private static final int PHRASE_HALVES = 6;

  private static final int TITLE_WORDS = 16;

  /**
   * Of the words from a heading's first, over its last, up to an end that may be past its own
   * words.
   */
  static Section of(List<String> ids, Words words, int first, int titleEnd, int end, int own) {
    int[] title =
        IntStream.range(first, Math.min(titleEnd, first + TITLE_WORDS))
            .map(words::hashAt)
            .toArray();
    int[] phrases = new int[end - first];
    int count = 0;
    for (int start = first; start < end; start++) {
      int hash = Words.SEED;
      int halves = 0;
      for (int at = start; at < end && halves < PHRASE_HALVES; at++) {
        hash = Words.mix(hash, words.hashAt(at));
        halves += words.isUnspaced(at) ? 1 : 2;
      }
      if (halves >= PHRASE_HALVES) {
        phrases[count++] = Words.mix(hash, 0);
      }
    }
    int digest = end - titleEnd < DIGEST_WORDS ? NO_DIGEST : words.hashOver(titleEnd, end);
    return new Section(ids, own, Sets.of(title, title.length), Sets.of(phrases, count), digest);
  }

  /** The id to link to; the empty string for the top of a page. */
  public String id() {
    return ids.isEmpty() ? "" : ids.get(0);
  }

  /**
   * The lowest hashes of some sections' phrases, which are the same for the same words in any
   * build.
   */
  public static int[] sampleOf(List<Section> sections, int size) {
    int[] all =
        new int
            [sections.stream().mapToInt(section -> Math.min(size, section.phrases.length)).sum()];
    int count = 0;
    for (Section section : sections) {
      int taken = Math.min(size, section.phrases.length);
      System.arraycopy(section.phrases, 0, all, count, taken);
      count += taken;
    }
    int[] sorted = sections.size() == 1 ? all : Sets.of(all, count);
    return Arrays.copyOf(sorted, Math.min(size, sorted.length));
  }
}
