package dev.pullquote.selectors.quote;

import java.util.Arrays;

/**
 * The edit distance from a pattern to text that is fed in a character at a time, by Myers'
 * bit-parallel algorithm (J. ACM 46(3), 1999) in blocks of 64. For one thread.
 */
final class EditDistance {
  private final int length;
  private final int blocks;
  private final long lastBit;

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
    lastBit = 1L << ((length - 1) % 64);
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

  /** The least distance of a match that ends with this character. */
  int next(char c) {
    int row = rows[slotOf(c)];
    long carryPlus = entry;
    long carryMinus = 0;
    for (int block = 0; ; block++) {
      long equal = masks[row + block];
      long vertical = equal | minus[block];
      equal |= carryMinus;
      long horizontal = (((equal & plus[block]) + plus[block]) ^ plus[block]) | equal;
      long up = minus[block] | ~(horizontal | plus[block]);
      long down = plus[block] & horizontal;
      long shiftedUp = up << 1 | carryPlus;
      plus[block] = down << 1 | carryMinus | ~(vertical | shiftedUp);
      minus[block] = shiftedUp & vertical;
      if (block == blocks - 1) {
        distance += Long.bitCount(up & lastBit) - Long.bitCount(down & lastBit);
        return distance;
      }
      carryPlus = up >>> 63;
      carryMinus = down >>> 63;
    }
  }

  private int slotOf(char c) {
    int slot = c & (keys.length - 1);
    while (keys[slot] != c && rows[slot] != 0) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
