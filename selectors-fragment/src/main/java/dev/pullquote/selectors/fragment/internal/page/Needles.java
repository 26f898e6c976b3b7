package dev.pullquote.selectors.fragment.internal.page;

import dev.pullquote.text.Occurrences;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds folded terms in a page's search text. Once a page has been searched often, it notes which
 * short substrings each block has, and from then on a search skips the blocks that lack one of its
 * own. Thread-safe.
 *
 * <p>Say "ferr" is in the blocks 0, 2 and 5, and "erry" in 2, 3 and 5. Their notes are the bits
 * 100101 and 101100, whose AND is 100100: "ferry" is looked for in the blocks 2 and 5 alone. Two
 * substrings with one hash cost a needless look, but never a miss.
 */
public final class Needles {
  /** Taking notes costs about as much as this many searches do. */
  private static final int OFTEN = 16;

  private static final int GRAM = 4;
  private static final int BLOCK = 256;
  private static final int HASH_BITS = 11;

  /**
   * So many of a needle's first substrings are looked up, and a block reaches as far past its end.
   */
  private static final int REACH = 12;

  /** Past this length only {@link Occurrences} stays quick in text that repeats itself. */
  private static final int LONGEST = 96;

  private final String text;
  private final AtomicInteger searches = new AtomicInteger();

  /** For each group of 64 blocks and each hash, a bit for each block that has it. */
  private volatile long @Nullable [] notes;

  public Needles(String text) {
    this.text = text;
  }

  /** As {@link Occurrences#next}, and like that for one thread. */
  public IntUnaryOperator occurrences(String needle, int limit) {
    if (notes == null && searches.incrementAndGet() == OFTEN) {
      notes = takeNotes();
    }
    long[] known = notes;
    if (known == null || needle.length() < GRAM || needle.length() > LONGEST) {
      return new Occurrences(text, needle, limit)::next;
    }
    return new Skipping(needle, limit, known);
  }

  private long[] takeNotes() {
    long[] bits = new long[(text.length() / BLOCK / Long.SIZE + 1) << HASH_BITS];
    for (int block = 0; block <= text.length() / BLOCK; block++) {
      int group = (block / Long.SIZE) << HASH_BITS;
      int end = Math.min((block + 1) * BLOCK + REACH, text.length() - GRAM + 1);
      for (int at = block * BLOCK; at < end; at++) {
        bits[group + hash(text, at)] |= 1L << (block % Long.SIZE);
      }
    }
    return bits;
  }

  private static int hash(String source, int start) {
    int hash = 0;
    for (int i = 0; i < GRAM; i++) {
      hash = hash * 131 + source.charAt(start + i);
    }
    return (hash * 0x9e3779b1) >>> (Integer.SIZE - HASH_BITS);
  }

  private final class Skipping implements IntUnaryOperator {
    private final String needle;
    private final int limit;
    private final long[] bits;
    private final int[] hashes;

    // The last answer holds for every index from the one asked for up to it.
    private int asked = Integer.MAX_VALUE;
    private int answer;

    Skipping(String needle, int limit, long[] bits) {
      this.needle = needle;
      this.limit = limit;
      this.bits = bits;
      hashes = new int[Math.min(REACH, needle.length() - GRAM + 1)];
      Arrays.setAll(hashes, i -> hash(needle, i));
    }

    @Override
    public int applyAsInt(int from) {
      if (from < asked || (answer >= 0 && answer < from)) {
        asked = from;
        answer = find(from);
      }
      return answer;
    }

    private int find(int from) {
      for (int block = likelyBlock(from / BLOCK); block >= 0; block = likelyBlock(block + 1)) {
        int start = Math.max(from, block * BLOCK);
        int end =
            Math.min(Math.min(limit, text.length()), (block + 1) * BLOCK + needle.length() - 1);
        if (start >= end) {
          break;
        }
        int at = text.substring(start, end).indexOf(needle);
        if (at >= 0) {
          return start + at;
        }
      }
      return -1;
    }

    /** The first block from this one on that has all of the hashes, or -1. */
    private int likelyBlock(int first) {
      for (int group = first / Long.SIZE; group < bits.length >> HASH_BITS; group++) {
        long blocks = group == first / Long.SIZE ? -1L << (first % Long.SIZE) : -1L;
        for (int hash : hashes) {
          blocks &= bits[(group << HASH_BITS) + hash];
        }
        if (blocks != 0) {
          return group * Long.SIZE + Long.numberOfTrailingZeros(blocks);
        }
      }
      return -1;
    }
  }
}
