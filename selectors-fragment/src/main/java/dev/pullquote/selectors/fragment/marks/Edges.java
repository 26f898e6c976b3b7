package dev.pullquote.selectors.fragment.marks;

import dev.pullquote.api.Span;
import dev.pullquote.text.words.Neighbours;
import dev.pullquote.text.words.WordRange;
import dev.pullquote.text.words.Words;

/** Where a passage that was found begins and ends. */
final class Edges {
  /** How many new words a sentence may have gained at one end. */
  private static final int GAINED = 10;

  private final Mark mark;
  private final Words words;

  Edges(Mark mark, Words words) {
    this.mark = mark;
    this.words = words;
  }

  /**
   * Moves an edge outwards over what took the place of the passage's missing words, within the room
   * that the context leaves, but never into another sentence.
   */
  int widened(int edge, int step, int missing, int room) {
    int reach = Math.min(room, missing + GAINED);
    int toBreak = 0;
    while (toBreak <= reach && !words.isBreak(edge + step * toBreak)) {
      toBreak++;
    }
    Mark.Edge end = step < 0 ? mark.start() : mark.end();
    if (end.atSentence() && toBreak <= reach) {
      return edge + step * toBreak;
    }
    return edge + step * Math.min(reach, Math.min(toBreak, missing));
  }

  /** The words of a place, and if the passage was a whole sentence, the rest of theirs. */
  WordRange wordsOf(Place place) {
    boolean wasWhole = mark.start().atSentence() && mark.end().atSentence();
    return wasWhole
        ? new Neighbours(mark.sketch(), words).toWholeSentence(place.range(), place.isSame())
        : place.range();
  }

  /** The stretch of the text that some words take up, with as much punctuation as was selected. */
  Span stretchOf(WordRange range, boolean overSpaces) {
    int first = range.first();
    int last = range.last();
    return new Span(
        overPunctuation(
            words.startOf(first), words.endOf(first - 1), mark.start().punctuation(), overSpaces),
        overPunctuation(
            words.endOf(last - 1), words.startOf(last), mark.end().punctuation(), overSpaces));
  }

  /** Moves an offset outwards over so many characters of punctuation, up to the next word. */
  private int overPunctuation(int from, int limit, int count, boolean overSpaces) {
    int reached = from;
    for (int at = from, left = count; left > 0 && at != limit; ) {
      int c = limit < from ? words.text().codePointBefore(at) : words.text().codePointAt(at);
      if (Words.isBlank(c) && c != Words.SEAM && !overSpaces) {
        break;
      }
      at += Integer.signum(limit - from) * Character.charCount(c);
      if (!Words.isBlank(c)) {
        reached = at;
        left--;
      }
    }
    return reached;
  }
}
