package dev.pullquote.selectors.fragment.marks;

import dev.pullquote.text.words.WordRange;

/**
 * The words from first up to last, as a mark's passage.
 *
 * @param score in tenths of a bit: how much likelier these words are if they are the passage
 * @param share how much of the passage is left, from 0 to 1
 * @param sides on how many it has its old neighbours
 * @param isSame whether it has the very words
 */
public record Place(int first, int last, int score, double share, int sides, boolean isSame) {
  WordRange range() {
    return new WordRange(first, last);
  }

  boolean overlaps(Place other) {
    return first < other.last && other.first < last;
  }
}
