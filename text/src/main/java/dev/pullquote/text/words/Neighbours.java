package dev.pullquote.text.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Tells a passage's old neighbours from the passage, on a later page. */
public final class Neighbours {
  /** So many words in a row are the stored ones, and not there by chance. */
  private static final int RUN = 3;

  /** How many new words a sentence is followed for, at one end. */
  private static final int GAINED = 40;

  /** So many words at the edge of a changed place may be the next sentence's. */
  private static final int STRAY = 3;

  private final Words words;
  private final Side before;
  private final Side after;

  public Neighbours(Sketch sketch, Words words) {
    this.words = words;
    before = new Side(reversed(sketch.before()), reversed(sketch.passage()), -1);
    after = new Side(sketch.after(), sketch.passage(), 1);
  }

  /** A changed place, without the old neighbours that it has spread onto. */
  public WordRange without(WordRange place) {
    int first = place.first() + before.wordsInside(place.first() - 1, place.length() - 1);
    int last = place.last() - after.wordsInside(place.last(), place.last() - first - 1);
    return new WordRange(first, last);
  }

  /**
   * For a passage that was a whole sentence: a place with the new words of its sentence.
   *
   * @param isSame whether the place has the very words; if not, a few may be another sentence's
   */
  public WordRange toWholeSentence(WordRange place, boolean isSame) {
    int stray = isSame ? 0 : Math.min(STRAY, (place.length() - 1) / 2);
    return new WordRange(
        place.first() - before.toSentenceEdge(place.first() - 1, place.first(), stray),
        place.last() + after.toSentenceEdge(place.last(), place.last(), stray));
  }

  /** Whether a place's words are the stored context, so that it stood beside the passage. */
  boolean include(WordRange place, boolean isSame) {
    int covered = isSame ? place.length() : 1;
    return before.covers(place.last() - 1, covered, place.first() - 1)
        || after.covers(place.first(), covered, place.last());
  }

  private static List<Integer> reversed(List<Integer> symbols) {
    List<Integer> reversed = new ArrayList<>(symbols);
    Collections.reverse(reversed);
    return reversed;
  }

  /** One side of the passage. Its lists and its steps on the page run outwards. */
  private final class Side {
    private final List<Integer> context;
    private final List<Integer> passage;
    private final int step;

    Side(List<Integer> context, List<Integer> passage, int step) {
      this.context = context;
      this.passage = passage;
      this.step = step;
    }

    /**
     * Whether the context stands over so many words from a place's far edge, and not beside it. The
     * context's outermost word may have been stored in part.
     */
    boolean covers(int farEdge, int count, int beside) {
      int needed = Math.max(Math.max(RUN + 1, context.size() - 1), run(context, 0, beside) + 1);
      for (int lead = 1 - RUN; lead < context.size(); lead++) {
        int run = run(context, 0, farEdge - step * lead);
        if (run >= needed && run - lead >= count) {
          return true;
        }
      }
      return false;
    }

    /** How many of a place's outermost words are the context's, and not the passage's. */
    int wordsInside(int beside, int most) {
      int needed = Math.min(RUN, context.size());
      if (run(context, 0, beside) >= needed) {
        return 0;
      }
      for (int inside = Math.min(most, context.size()); inside > 0; inside--) {
        int at = beside - step * inside;
        if (hasRun(context, at, needed) && !hasRun(passage, at, Math.min(inside + 1, RUN))) {
          return inside;
        }
      }
      return 0;
    }

    /**
     * How far outwards the edge of a place's sentence is. It is not beyond the old neighbours, nor
     * in an element that only touches the passage's.
     */
    int toSentenceEdge(int beside, int gap, int stray) {
      if (words.isBreak(gap) || run(context, 0, beside) > 0 || isBetweenElements(gap)) {
        return 0;
      }
      for (int inwards = 1; inwards <= stray; inwards++) {
        if (words.isBreak(gap - step * inwards)) {
          return -inwards;
        }
      }
      int count = 1;
      while (count < GAINED && !words.isBreak(gap + step * count)) {
        count++;
      }
      return count;
    }

    private boolean isBetweenElements(int gap) {
      String between = words.text().substring(words.endOf(gap - 1), words.startOf(gap));
      return between.indexOf(Words.SEAM) != between.lastIndexOf(Words.SEAM);
    }

    private boolean hasRun(List<Integer> symbols, int at, int length) {
      return IntStream.range(0, symbols.size()).anyMatch(from -> run(symbols, from, at) >= length);
    }

    /** How many symbols agree in a row, from one of a list and a word of the page. */
    private int run(List<Integer> symbols, int from, int at) {
      int count = 0;
      while (from + count < symbols.size()
          && words.symbolAt(at + step * count) == symbols.get(from + count)) {
        count++;
      }
      return count;
    }
  }
}
