package dev.pullquote.text.words;

/**
 * How many of a {@link Sketch}'s words agree in order at a place. They are part of two stored
 * formats, and the manual's page on those defines them.
 *
 * @param score in and around the passage
 * @param core of the passage's own; at its very words, with those of their unbroken context
 * @param before of those before it, but at least {@link #BY_CHANCE}
 * @param after of those after it, likewise
 */
public record Measures(int score, int core, int before, int after) {
  /** So many words of one side may agree anywhere. */
  public static final int BY_CHANCE = 4;

  static final Measures NONE = new Measures(0, 0, 0, 0);

  public Measures {
    before = Math.max(BY_CHANCE, before);
    after = Math.max(BY_CHANCE, after);
  }

  /** The greater of each. */
  Measures or(Measures other) {
    return new Measures(
        Math.max(score, other.score),
        Math.max(core, other.core),
        Math.max(before, other.before),
        Math.max(after, other.after));
  }

  boolean beatsInAny(Measures other) {
    return score > other.score || core > other.core || before > other.before || after > other.after;
  }
}
