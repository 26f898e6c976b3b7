package dev.pullquote.selectors.fragment.internal.marks;

import dev.pullquote.api.Span;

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

  /** The stretch of the text that a place takes up, with as much punctuation as was selected. */
  Span stretchOf(Place place) {
    int before = place.first() > 0 ? words.ends[place.first() - 1] : 0;
    int after = place.last() < words.size() ? words.starts[place.last()] : words.text.length();
    return new Span(
        overPunctuation(
            words.starts[place.first()], before, mark.start().punctuation(), place.isSame()),
        overPunctuation(
            words.ends[place.last() - 1], after, mark.end().punctuation(), place.isSame()));
  }

  /** Moves an offset outwards over so many characters of punctuation, up to the next word. */
  private int overPunctuation(int from, int limit, int count, boolean overSpaces) {
    int reached = from;
    for (int at = from, left = count; left > 0 && at != limit; ) {
      int c = limit < from ? words.text.codePointBefore(at) : words.text.codePointAt(at);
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
