package dev.pullquote.text.words;

/**
 * Says which places on a later page may be a passage, and which only look like it. For one thread.
 */
public final class Candidates {
  /** Edits elsewhere on a page may raise a score by this much. */
  private static final int BY_CHANCE = 2;

  private final Sketch sketch;
  private final Rival rival;
  private final Words words;
  private int secondNow = -1;

  public Candidates(Sketch sketch, Rival rival, Words words) {
    this.sketch = sketch;
    this.rival = rival;
    this.words = words;
  }

  /**
   * Whether a place beats the rival or, where none is known, is not the stored context.
   *
   * @param isSame whether it has the passage's very words
   */
  public boolean include(WordRange place, boolean isSame) {
    if (!rival.exists()) {
      return !new Neighbours(sketch, words).include(place, isSame);
    }
    Agreement agreement = new Agreement(sketch, words.symbols());
    Measures own = isSame ? agreement.ofSame(place) : agreement.around(place);
    if (own.beatsInAny(rival.best())) {
      return true;
    }
    // The rival accounts for one good place. If there are two, the passage is still there.
    int good = rival.second() + Math.max(BY_CHANCE, (rival.best().score() - rival.second()) / 3);
    return own.score() > good && secondNow() > good;
  }

  private int secondNow() {
    if (secondNow < 0) {
      secondNow = new RivalSearch(sketch, words.symbols()).result().second();
    }
    return secondNow;
  }
}
