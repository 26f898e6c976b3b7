package dev.pullquote.selectors.quote.internal.align;

import java.util.Arrays;

/**
 * The edit distance from a pattern to text that is fed in a stretch at a time, by Myers'
 * bit-parallel algorithm (J. ACM 46(3), 1999) in blocks of 64. For one thread.
 */
final class EditDistance {
  private final int length;
  private final int blocks;

  /** An open hash table from a character to its row of masks; row 0 is for all other characters. */
  private final char[] keys;

  private final int[] rows;
  private final long[] masks;
  private final long[] plus;
  private final long[] minus;
  private int entry;
  private int distance;

  /** For a non-empty pattern, which is read from its end if the text will be too. */
  EditDistance(String pattern, boolean backwards) {
    length = pattern.length();
    blocks = (length + 63) / 64;
    keys = new char[Math.max(128, Integer.highestOneBit(length) * 4)];
    rows = new int[keys.length];
    int distinct = 0;
    for (int i = 0; i < length; i++) {
      int slot = slotOf(pattern.charAt(i));
      if (rows[slot] == 0) {
        keys[slot] = pattern.charAt(i);
        rows[slot] = ++distinct * blocks;
      }
    }
    masks = new long[(distinct + 1) * blocks];
    for (int i = 0; i < length; i++) {
      masks[rows[slotOf(pattern.charAt(backwards ? length - 1 - i : i))] + i / 64] |=
          1L << (i % 64);
    }
    plus = new long[blocks];
    minus = new long[blocks];
  }

  /** Starts over. If anchored, all the text fed counts; else a match may start anywhere in it. */
  void reset(boolean anchored) {
    Arrays.fill(plus, -1L);
    Arrays.fill(minus, 0);
    entry = anchored ? 1 : 0;
    distance = length;
  }

  /**
   * Feeds the text between two indexes, backwards if the second is the lesser, and returns for each
   * character the least distance of a match that ends with it.
   */
  int[] feed(String text, int from, int to) {
    int count = Math.abs(to - from);
    char[] chars = new char[count];
    text.getChars(Math.min(from, to), Math.max(from, to), chars, 0);
    int[] maskRows = new int[count];
    int[] changes = new int[count];
    for (int i = 0; i < count; i++) {
      maskRows[i] = rows[slotOf(chars[from < to ? i : count - 1 - i])];
      changes[i] = entry;
    }
    for (int block = 0; block < blocks; block++) {
      advance(block, maskRows, changes);
    }
    for (int i = 0; i < count; i++) {
      distance += changes[i];
      changes[i] = distance;
    }
    return changes;
  }

  /**
   * Takes one block through all of the characters, so that its state stays in registers. Each
   * change of distance, from -1 to 1, comes in at the block's top and is replaced by that at its
   * bottom.
   */
  private void advance(int block, int[] maskRows, int[] changes) {
    int bottom = block == blocks - 1 ? (length - 1) % 64 : 63;
    long rises = plus[block];
    long falls = minus[block];
    for (int i = 0; i < changes.length; i++) {
      long change = changes[i];
      long carryMinus = change >>> 63;
      long carryPlus = (change + 1) >> 1;
      long equal = masks[maskRows[i] + block];
      long vertical = equal | falls;
      equal |= carryMinus;
      long horizontal = (((equal & rises) + rises) ^ rises) | equal;
      long up = falls | ~(horizontal | rises);
      long down = rises & horizontal;
      long shiftedUp = up << 1 | carryPlus;
      rises = down << 1 | carryMinus | ~(vertical | shiftedUp);
      falls = shiftedUp & vertical;
      changes[i] = (int) ((up >>> bottom & 1) - (down >>> bottom & 1));
    }
    plus[block] = rises;
    minus[block] = falls;
  }

  private int slotOf(char c) {
    int slot = c & (keys.length - 1);
    while (keys[slot] != c && rows[slot] != 0) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
